; Small forms that are made as data and given to eval, so that analysis is most of the work.
(define (form n) `(let ((x ,n)) (if (> x 3) (* x 2) (+ x 1))))
(display (do ((n 0 (+ n 1)) (sum 0 (+ sum (eval (form n) (interaction-environment))))) ((= n 30000) sum))) (newline)
