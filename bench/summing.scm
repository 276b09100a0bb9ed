; Recursion as students write it, at depths from 100 to 100,000.
(define (total items) (if (null? items) 0 (+ (car items) (total (cdr items)))))
(define (repeat-at depth)
  (let ((items (iota depth)))
    (do ((calls 0 (+ calls depth)) (sum 0 (+ sum (total items)))) ((= calls 2000000) sum))))
(display (map repeat-at '(100 1000 10000 100000))) (newline)
