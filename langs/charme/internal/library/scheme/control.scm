;;; Several values, and the entry to and exit from a computation.

;; Calls producer with no arguments, then consumer with the values that it gave.
(define (call-with-values producer consumer)
  (if (not (procedure? producer)) (%need-procedure 'call-with-values 1 producer))
  (if (not (procedure? consumer)) (%need-procedure 'call-with-values 2 consumer))
  (apply consumer (%values->list (producer))))

;; Calls during. Calls before on every way into it, and after on every way out,
;; even by a continuation.
(define (dynamic-wind before during after)
  (%need-procedure 'dynamic-wind 1 before)
  (%need-procedure 'dynamic-wind 2 during)
  (%need-procedure 'dynamic-wind 3 after)
  (before)
  (%wind! before after)
  (let ((results (during)))
    ((%unwind!))
    results))

(define (%rewind continuation winds arguments)
  (let ((shared (%shared-winds winds)))
    (%unwind-to! shared)
    (let enter ((winds winds))
      (unless (eq? winds shared)
        (enter (cdr winds))
        ((%approach! winds))
        (%set-winds! winds)))
    (apply continuation arguments)))

(define (%unwind-to! winds)
  (unless (eq? (%winds) winds)
    ((%unwind!))
    (%unwind-to! winds)))

;; Gives its argument.
(define (identity object)
  object)
