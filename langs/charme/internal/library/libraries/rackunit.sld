(define-library (rackunit)
  ;; RackUnit's checks. One that fails says so on the error port, and the program goes on.
  (export check check-= check-eq? check-equal? check-eqv? check-exn check-false check-not-eq?
          check-not-equal? check-not-exn check-not-false check-pred check-true check-within
          check-not-eqv? define-check define-simple-check define-test-suite fail fail-check run-tests
          test-begin test-case test-suite)
  (begin
    ;; In a test case, the first check that fails ends the case. This holds the way out.
    (define abandon (make-parameter #f))
    ;; Under run-tests, this takes the outcome of each case: success, failure or error.
    (define tally (make-parameter #f))

    (define (report name text message)
      (format (current-error-port) "FAILURE in ~a: ~a~a~%" name text
              (if (default-object? message) "" (string ": " message))))

    (define (conclude outcome)
      (cond ((abandon) (unless (eq? outcome 'success) ((abandon) outcome)))
            ((tally) ((tally) outcome))))

    (define (verify name passed? actual expected message)
      (unless passed?
        (report name (format "got ~s, expected ~s" actual expected) message))
      (conclude (if passed? 'success 'failure)))

    (define (fail #!optional message)
      (report 'fail "reached" message)
      (conclude 'failure))

    (define fail-check fail)

    (define (comparing name test)
      (lambda (actual expected #!optional message)
        (verify name (test actual expected) actual expected message)))

    (define (testing name test expected)
      (lambda (actual #!optional message)
        (verify name (test actual) actual expected message)))

    (define check-eq? (comparing 'check-eq? eq?))
    (define check-eqv? (comparing 'check-eqv? eqv?))
    (define check-equal? (comparing 'check-equal? equal?))
    (define check-not-eq? (comparing 'check-not-eq? (lambda (a b) (not (eq? a b)))))
    (define check-not-eqv? (comparing 'check-not-eqv? (lambda (a b) (not (eqv? a b)))))
    (define check-not-equal? (comparing 'check-not-equal? (lambda (a b) (not (equal? a b)))))
    (define check-true (testing 'check-true (lambda (actual) (eq? actual #t)) #t))
    (define check-false (testing 'check-false not #f))
    (define check-not-false (testing 'check-not-false values 'not-false))

    (define (check test actual expected #!optional message)
      (verify 'check (test actual expected) actual expected message))

    (define (check-pred test actual #!optional message)
      (verify 'check-pred (test actual) actual test message))

    (define (near? a b margin)
      (cond ((and (number? a) (number? b)) (<= (magnitude (- a b)) margin))
            ((and (pair? a) (pair? b)) (and (near? (car a) (car b) margin) (near? (cdr a) (cdr b) margin)))
            (else (equal? a b))))

    (define (check-within actual expected margin #!optional message)
      (verify 'check-within (near? actual expected margin) actual expected message))

    (define check-= check-within)

    ;; Gives a list of what a thunk raises, which is empty if it returns.
    (define (raised-by thunk)
      (guard (raised (#t (list raised)))
        (thunk)
        '()))

    (define (check-exn test thunk #!optional message)
      (let ((raised (raised-by thunk)))
        (verify 'check-exn (any test raised) raised 'an-exception message)))

    (define (check-not-exn thunk #!optional message)
      (let ((raised (raised-by thunk)))
        (verify 'check-not-exn (null? raised) raised 'no-exception message)))

    (define (run-case name thunk)
      (conclude
       (call/cc
        (lambda (leave)
          (let ((raised (parameterize ((abandon leave)) (raised-by thunk))))
            (cond ((null? raised) 'success)
                  (else (report 'check-not-exn (format "got ~s, expected no-exception" raised) name)
                        'error)))))))

    (define-record-type <test-suite> (make-suite thunks) suite? (thunks suite-thunks))

    ;; A part of a suite is a check, a case, or another suite.
    (define (run-suite suite)
      (for-each (lambda (thunk)
                  (let ((result (guard (raised (#t (run-case #!default (lambda () (raise raised))))) (thunk))))
                    (when (suite? result)
                      (run-suite result))))
                (suite-thunks suite)))

    ;; Prints a summary, and gives the number of tests that went wrong.
    (define (run-tests suite #!optional verbosity)
      (define outcomes '())
      (define (total kind) (count (lambda (outcome) (eq? outcome kind)) outcomes))
      (parameterize ((tally (lambda (outcome) (set! outcomes (cons outcome outcomes)))))
        (run-suite suite))
      (let ((wrong (- (length outcomes) (total 'success))))
        (format (if (= wrong 0) (current-output-port) (current-error-port))
                "~a success(es) ~a failure(s) ~a error(s) ~a test(s) run~%"
                (total 'success) (total 'failure) (total 'error) (length outcomes))
        wrong))

    (define-syntax test-suite
      (syntax-rules ()
        ((_ name test ...) (make-suite (list (lambda () test) ...)))))

    (define-syntax define-test-suite
      (syntax-rules ()
        ((_ name test ...) (define name (test-suite name test ...)))))

    (define-syntax define-check
      (syntax-rules ()
        ((_ (name parameter ...) body ...)
         (define (name parameter ... #!optional message) (test-case message body ...)))))

    (define-syntax define-simple-check
      (syntax-rules ()
        ((_ (name parameter ...) body ...)
         (define (name parameter ... #!optional message)
           (verify 'name (let () body ...) (list parameter ...) 'to-pass message)))))

    (define-syntax test-case
      (syntax-rules ()
        ((_ name body ...) (run-case name (lambda () body ... #t)))))

    (define-syntax test-begin
      (syntax-rules ()
        ((_ body ...) (test-case #!default body ...))))))
