;;; Running code that the program chooses.

;; The program's top level, as an environment.
(define user-initial-environment (interaction-environment))

;; The same as user-initial-environment.
(define system-global-environment (interaction-environment))

;; Evaluates the forms of a file, which is named relative to the file that asks.
;; Gives the value of the last.
(define (load file #!optional environment)
  (let ((text (%open-text file environment)))
    (let loop ((result (if #f #f)))
      (let ((form (%next-form text)))
        (if form (loop (eval form environment)) result)))))

;; Gives the procedure for a call to apply. One that mu made is made again where the call stands.
(define (%called-from procedure environment)
  (let ((code (%dynamic-code procedure)))
    (if code (eval code environment) procedure)))
