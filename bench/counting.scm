; Loops that do little but count: down to a constant, up to a variable, and one inside another.
(define (triangle n) (let loop ((k n) (sum 0)) (if (= k 0) sum (loop (- k 1) (+ sum k)))))
(define (odd-sum n) (do ((k 1 (+ k 2)) (sum 0 (+ sum k))) ((> k n) sum)))
(display (do ((n 0 (+ n 1)) (sum 0 (+ sum (triangle n) (odd-sum n)))) ((= n 10000) sum))) (newline)
