(define-library (sicp)
  ;; What #lang sicp has beyond the names that every program sees.
  (export amb runtime)
  (begin
    ;; Here the unit is the microsecond.
    (define (runtime) (current-jiffy))

    (define (backtrack) (error "amb: there are no more choices"))

    (define (choose thunks)
      (let ((earlier backtrack))
        (if (null? thunks)
            (earlier)
            ((call/cc
              (lambda (resume)
                (define (try-the-rest)
                  (set! backtrack earlier)
                  (choose (cdr thunks)))
                (set! backtrack (lambda () (resume try-the-rest)))
                (car thunks)))))))

    (define-syntax amb
      (syntax-rules ()
        ((_ choice ...) (choose (list (lambda () choice) ...)))))))
