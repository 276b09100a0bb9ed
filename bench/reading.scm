; Data that is written out and read back: nested lists of names, strings and decimals.
(define (entry n)
  (list 'entry n (list 'weight (/ n 8.)) (list 'tags 'red 'green (list "label" n)) (iota 5 n)))
(define text (call-with-output-string (lambda (port) (do ((n 0 (+ n 1))) ((= n 2000)) (write (entry n) port)))))
(define (total-weight port sum)
  (let ((datum (read port)))
    (if (eof-object? datum) sum (total-weight port (+ sum (cadr (caddr datum)))))))
(display (do ((i 0 (+ i 1)) (sum 0 (total-weight (open-input-string text) sum))) ((= i 25) (round sum)))) (newline)
