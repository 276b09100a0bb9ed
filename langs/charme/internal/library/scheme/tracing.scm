;;; MIT Scheme's trace. There it changes the procedure, and here the variables that hold it.

;; Maps each procedure that traces to the one that it stands for.
(define %traced (make-strong-eqv-hash-table))

;; Makes a top-level procedure of the program print its arguments when it is called,
;; and its result when it returns.
(define (trace procedure)
  (define (show arguments)
    (write procedure)
    (unless (null? arguments)
      (format #t "~%    Args: ~s" (car arguments))
      (for-each (lambda (argument) (format #t "~%          ~s" argument)) (cdr arguments)))
    (format #t "]~%"))
  (define (traced . arguments)
    (fresh-line)
    (display "[Entering ")
    (show arguments)
    (let ((result (apply procedure arguments)))
      (fresh-line)
      (format #t "[~s~%      <== " result)
      (show arguments)
      result))
  (cond ((hash-table-contains? %traced (%need-procedure 'trace 1 procedure)) unspecific)
        ((%rebind! procedure traced) (hash-table-set! %traced traced procedure))
        (else (%wrong 'trace 1 "a procedure that the program defines at the top level" procedure))))

;; Stops the tracing of a procedure, or of all.
(define (untrace #!optional procedure)
  (for-each (lambda (traced)
              (%rebind! traced (hash-table-ref/default %traced traced traced))
              (hash-table-delete! %traced traced))
            (if (default-object? procedure)
                (hash-table-keys %traced)
                (list (%need-procedure 'untrace 1 procedure)))))
