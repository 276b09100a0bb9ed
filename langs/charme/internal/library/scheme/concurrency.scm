;;; Processes take turns. The expander puts calls of %pause into a program that
;;; mentions parallel-execute, and each of those hands over to a process chosen at random.

;; Holds a pair whose car lists the waiting processes, or false if none may take over.
(define %waiting (make-parameter #f))

(define (%wait! waiting continuation)
  (set-car! waiting (cons (cons continuation (%winds)) (car waiting))))

;; A change of process is no exit from a dynamic-wind, so the winds are set by hand.
(define (%resume-any waiting)
  (let ((chosen (list-ref (car waiting) (random (length (car waiting))))))
    (set-car! waiting (delq chosen (car waiting)))
    (%set-winds! (cdr chosen))
    ((car chosen) #t)))

(define (%pause)
  (let ((waiting (%waiting)))
    (when waiting
      (call/cc (lambda (continuation)
                 (%wait! waiting continuation)
                 (%resume-any waiting))))))

(define (%paused object)
  (%pause)
  object)

;; Runs thunks as processes that interleave at random, as --seed decides, and returns
;; when all have ended. Another may take over at the start of a procedure or of a
;; round of a loop, and inside a set! after each variable is read.
(define (parallel-execute . thunks)
  (define waiting (or (%waiting) (list '())))
  (define unfinished (length thunks))
  (define (start thunk position)
    (%need-procedure 'parallel-execute position thunk)
    (when (call/cc (lambda (continuation) (%wait! waiting continuation) #f))
      (thunk)
      (set! unfinished (- unfinished 1))
      (%resume-any waiting)))
  (parameterize ((%waiting waiting))
    (for-each start thunks (iota unfinished 1))
    (while (> unfinished 0)
      (%pause))))

;; Calls a thunk, and lets no other process run meanwhile.
(define (without-interrupts thunk)
  (%need-procedure 'without-interrupts 1 thunk)
  (parameterize ((%waiting #f))
    (thunk)))

;; Gives true if the car of a cell is true, and otherwise sets it to true and gives
;; false, all in one step.
(define (test-and-set! cell)
  (if (not (pair? cell)) (%wrong 'test-and-set! 1 "a pair" cell))
  (%pause)
  (if (car cell)
      #t
      (begin (set-car! cell #t) #f)))

;; Makes a procedure that turns procedures into ones of which only one runs at a time.
(define (make-serializer)
  (let ((cell (list #f)))
    (lambda (procedure)
      (lambda arguments
        (while (test-and-set! cell))
        (let ((result (apply procedure arguments)))
          (set-car! cell #f)
          result)))))
