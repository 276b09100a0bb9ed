(define-library (racket-loops)
  ;; for and its kin, for the library racket. Each goes through a sequence as a list or a stream.
  (import (only (racket-tables) set? set->list hash-map make-hash)
          (prefix (only (racket-streams) stream? stream-empty? stream-first stream-rest) any-))
  (export (rename items-of in-list) (rename items-of in-mlist) (rename items-of in-vector)
          (rename items-of in-string) (rename items-of in-stream) (rename items-of in-set) (rename items-of in-hash)
          (rename hash-table-keys in-hash-keys) (rename hash-table-values in-hash-values)
          for for* for/and for/first for/fold for*/fold for/hash for/last for/list for*/list for/or for/product
          for/sum for*/sum for/vector in-naturals in-range sequence->list sequence-fold sequence-map)
  (begin
    (define (items-of sequence)
      (cond ((or (pair? sequence) (null? sequence)) sequence)
            ((exact-nonnegative-integer? sequence) (in-range sequence))
            ((vector? sequence) (vector->list sequence))
            ((string? sequence) (string->list sequence))
            ((hash-table? sequence) (hash-map sequence values))
            ((set? sequence) (set->list sequence))
            ((any-stream? sequence)
             (if (any-stream-empty? sequence)
                 '()
                 (cons-stream (any-stream-first sequence) (items-of (any-stream-rest sequence)))))
            (else (error "for: expected a sequence, given" sequence))))

    (define (rest-of items) (force (cdr items)))

    (define in-range
      (case-lambda
        ((end) (in-range 0 end 1))
        ((start end) (in-range start end 1))
        ((start end step)
         (if (if (negative? step) (> start end) (< start end))
             (cons-stream start (in-range (+ start step) end step))
             '()))))

    (define (in-naturals #!optional start)
      (in-range (if (default-object? start) 0 start) +inf.0))

    (define-syntax bind
      (syntax-rules ()
        ((_ () body) body)
        ((_ (((name) value) more ...) body) (let ((name value)) (bind (more ...) body)))
        ((_ (((name ...) value) more ...) body) (receive (name ...) value (bind (more ...) body)))
        ((_ ((name value) more ...) body) (bind (((name) value) more ...) body))))

    ;; (nest results clauses group body) gathers in group the clauses that go in step.
    (define-syntax nest
      (syntax-rules (#:when #:unless)
        ((_ results ((names sequence) more ...) (group ...) body)
         (nest results (more ...) (group ... (names items sequence)) body))
        ((_ results () () body) body)
        ((_ results (#:when test more ...) () body)
         (if test (nest results (more ...) () body) (values . results)))
        ((_ results (#:unless test more ...) () body)
         (nest results (#:when (not test) more ...) () body))
        ((_ results (other more ...) () body) (other))
        ((_ (result ...) inner ((names items sequence) ...) body)
         (let loop ((items (items-of sequence)) ... (result result) ...)
           (if (and (pair? items) ...)
               (bind (((result ...) (bind ((names (car items)) ...) (nest (result ...) inner () body))))
                     (loop (rest-of items) ... result ...))
               (values result ...))))))

    (define-syntax for/fold
      (syntax-rules (#:result)
        ((_ ((result start) ... #:result final) clauses body ...)
         (receive (result ...) (for/fold ((result start) ...) clauses body ...) final))
        ((_ ((result start) ...) clauses body ...)
         (let ((result start) ...) (nest (result ...) clauses () (let () body ...))))))

    ;; (nested for clauses done body ...) puts a guard after each clause, which makes the next one an inner loop.
    (define-syntax nested
      (syntax-rules ()
        ((_ (form ...) () done body ...) (form ... done body ...))
        ((_ form ((names sequence) more ...) (done ...) body ...)
         (nested form (more ...) (done ... (names sequence) #:when #t) body ...))
        ((_ form (keyword test more ...) (done ...) body ...)
         (nested form (more ...) (done ... keyword test) body ...))))

    (define-syntax define-loop
      (syntax-rules ()
        ((_ (name clauses body) template)
         (define-syntax name (syntax-rules () ((_ clauses . body) template))))))

    (define-loop (for clauses body) (for/fold ((nothing (void))) clauses (let () . body) nothing))
    (define-loop (for/list clauses body) (reverse (for/fold ((all '())) clauses (cons (let () . body) all))))
    (define-loop (for/vector clauses body) (list->vector (for/list clauses . body)))
    (define-loop (for/hash clauses body) (make-hash (for/list clauses (call-with-values (lambda () . body) cons))))
    (define-loop (for/sum clauses body) (for/fold ((sum 0)) clauses (+ sum (let () . body))))
    (define-loop (for/product clauses body) (for/fold ((product 1)) clauses (* product (let () . body))))
    (define-loop (for/last clauses body) (for/fold ((last #f)) clauses . body))
    (define-loop (for/first clauses body) (call/cc (lambda (stop) (for/last clauses (stop (let () . body))))))
    (define-loop (for/or clauses body) (call/cc (lambda (stop) (for/last clauses (cond ((let () . body) => stop) (else #f))))))
    (define-loop (for/and clauses body) (call/cc (lambda (stop) (for/fold ((last #t)) clauses (or (let () . body) (stop #f))))))
    (define-loop (for* clauses body) (nested (for) clauses () . body))
    (define-loop (for*/list clauses body) (nested (for/list) clauses () . body))
    (define-loop (for*/sum clauses body) (nested (for/sum) clauses () . body))

    (define-syntax for*/fold
      (syntax-rules ()
        ((_ results clauses body ...) (nested (for/fold results) clauses () body ...))))

    (define (sequence->list sequence) (for/list ((item sequence)) item))

    (define (sequence-fold combine start sequence)
      (for/fold ((result start)) ((item sequence)) (combine result item)))

    (define (sequence-map procedure sequence)
      (let along ((items (items-of sequence)))
        (if (pair? items) (cons-stream (procedure (car items)) (along (rest-of items))) '())))))
