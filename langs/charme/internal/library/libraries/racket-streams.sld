(define-library (racket-streams)
  ;; Streams, for the library racket. Unlike the book's they put off the first item too, and a list
  ;; is one. These procedures also take what cons-stream makes.
  (import (prefix (only (workbench) stream-filter stream-map) book-))
  (export (rename stream-first stream-car) (rename stream-rest stream-cdr) (rename stream-empty? stream-null?)
          stream stream* stream->list stream-andmap stream-append stream-cons stream-empty? stream-filter
          stream-first stream-fold stream-for-each stream-length stream-map stream-ormap stream-ref stream-rest
          stream-tail stream-take stream?)
  (begin
    (define-record-type <stream> (pending promise) pending? (promise pending-promise))
    (define-record-type <item> (postponed promise) postponed? (promise postponed-promise))

    (define-syntax lazily
      (syntax-rules ()
        ((_ stream) (pending (delay stream)))))

    (define-syntax stream-cons
      (syntax-rules ()
        ((_ first rest) (lazily (cons (postponed (delay first)) (lazily rest))))))

    (define-syntax stream*
      (syntax-rules ()
        ((_ rest) (lazily rest))
        ((_ first more ...) (stream-cons first (stream* more ...)))))

    (define-syntax stream
      (syntax-rules ()
        ((_ item ...) (stream* item ... '()))))

    (define (stream? object) (or (pending? object) (stream-pair? object) (list? object)))

    ;; Gives the pair or the empty list that a stream comes to.
    (define (opened s)
      (if (pending? s) (opened (force (pending-promise s))) s))

    (define (first-pair who s)
      (let ((pair (opened s)))
        (if (pair? pair) pair (%wrong who 1 "a stream that is not empty" pair))))

    (define (stream-empty? s) (null? (opened s)))

    (define (stream-first s)
      (let ((item (car (first-pair 'stream-first s))))
        (if (postponed? item) (force (postponed-promise item)) item)))

    (define (stream-rest s) (force (cdr (first-pair 'stream-rest s))))

    (define (stream-tail s count)
      (if (= count 0) s (stream-tail (stream-rest s) (- count 1))))

    (define (stream-ref s index) (stream-first (stream-tail s index)))

    (define (stream-take s count)
      (if (= count 0) '() (stream-cons (stream-first s) (stream-take (stream-rest s) (- count 1)))))

    (define (stream-fold combine result s)
      (if (stream-empty? s) result (stream-fold combine (combine result (stream-first s)) (stream-rest s))))

    (define (stream->list s #!optional limit)
      (let gather ((s s) (left (if (default-object? limit) -1 limit)) (items '()))
        (if (or (= left 0) (stream-empty? s))
            (reverse items)
            (gather (stream-rest s) (- left 1) (cons (stream-first s) items)))))

    (define (stream-length s)
      (do ((s s (stream-rest s)) (count 0 (+ count 1))) ((stream-empty? s) count)))

    (define (stream-for-each procedure s)
      (stream-fold (lambda (nothing item) (procedure item) nothing) (void) s))

    (define (stream-ormap test s)
      (and (not (stream-empty? s)) (or (test (stream-first s)) (stream-ormap test (stream-rest s)))))

    (define (stream-andmap test s)
      (not (stream-ormap (lambda (item) (not (test item))) s)))

    (define (stream-map procedure . streams)
      (if (every stream-pair? streams)
          (apply book-stream-map procedure streams)
          (lazily (if (any stream-empty? streams)
                      '()
                      (stream-cons (apply procedure (map stream-first streams))
                                   (apply stream-map procedure (map stream-rest streams)))))))

    (define (stream-filter keep? s)
      (if (stream-pair? s)
          (book-stream-filter keep? s)
          (lazily (let skip ((s s))
                    (cond ((stream-empty? s) '())
                          ((keep? (stream-first s)) (stream-cons (stream-first s) (stream-filter keep? (stream-rest s))))
                          (else (skip (stream-rest s))))))))

    (define (stream-append . streams)
      (lazily (cond ((null? streams) '())
                    ((null? (cdr streams)) (car streams))
                    ((stream-empty? (car streams)) (apply stream-append (cdr streams)))
                    (else (stream-cons (stream-first (car streams))
                                       (apply stream-append (stream-rest (car streams)) (cdr streams)))))))))
