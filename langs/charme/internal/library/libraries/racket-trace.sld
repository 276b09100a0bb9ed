(define-library (racket-trace)
  ;; Racket's trace. A tail call from one traced procedure to another is shown at the same depth.
  (export trace trace-define untrace)
  (begin
    (define depth (make-parameter -1))
    (define innermost (make-parameter (list #f)))
    (define originals (make-strong-eqv-hash-table))

    (define (indent mark)
      (do ((column 0 (+ column 1)))
          ((> column (if (< (depth) 10) (depth) 6)))
        (write-char (if (even? column) mark #\space)))
      (when (>= (depth) 10)
        (format #t "[~a] " (depth))))

    (define (traced name procedure)
      (define (enter arguments)
        (indent #\>)
        (format #t "(~a" name)
        (for-each (lambda (argument) (write-char #\space) (%print argument)) arguments)
        (format #t ")~%")
        (set-car! (innermost) procedure)
        (apply procedure arguments))
      (define (wrapper . arguments)
        (if (%tail-call-in? (car (innermost)))
            (enter arguments)
            (parameterize ((depth (+ (depth) 1)) (innermost (list #f)))
              (let ((result (enter arguments)))
                (indent #\<)
                (%print result)
                (newline)
                result))))
      (hash-table-set! originals wrapper procedure)
      wrapper)

    (define (original procedure)
      (hash-table-ref/default originals procedure procedure))

    (define-syntax trace
      (syntax-rules ()
        ((_ name ...) (begin (set! name (traced 'name (original name))) ...))))

    (define-syntax trace-define
      (syntax-rules ()
        ((_ (name . parameters) body ...) (begin (define (name . parameters) body ...) (trace name)))))

    (define-syntax untrace
      (syntax-rules ()
        ((_ name ...) (begin (set! name (original name)) ...))))))
