; Square roots of big integers, each to 600 places.
(define scale (expt 10 1200))
(define (root n) (call-with-values (lambda () (exact-integer-sqrt (* n scale))) (lambda (root rest) root)))
(display (do ((n 1 (+ n 1)) (sum 0 (+ sum (root n)))) ((> n 40000) (modulo sum 1000003)))) (newline)
