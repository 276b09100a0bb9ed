(define-library (racket-lists)
  ;; Lists, for the library racket.
  (import (rename (only (workbench) sort remove) (sort sort-by) (remove reject)))
  (export (rename reject filter-not) (rename delete-duplicates remove-duplicates) (rename find findf)
          (rename find-tail memf) (rename list-copy list->mlist) (rename list-copy mlist->list)
          (rename list? mlist?) (rename length mlength) (rename append mappend) (rename append! mappend!)
          (rename reverse mreverse) (rename map mmap) (rename for-each mfor-each) (rename list-ref mlist-ref)
          (rename memq mmemq) (rename member mmember) (rename assq massq) (rename assoc massoc)
          add-between append* argmax argmin assf build-string cartesian-product check-duplicates combinations
          dropf index-of index-where list-set permutations remove* remq shuffle sort takef)
  (begin
    (define (append* . lists) (apply append (apply cons* lists)))
    (define (assf test pairs) (find (lambda (pair) (test (car pair))) pairs))
    (define (takef items test) (take-while test items))
    (define (dropf items test) (drop-while test items))
    (define (index-where items test) (list-index test items))
    (define (index-of items object) (list-index (lambda (item) (equal? item object)) items))
    (define (remove* objects items) (reject (lambda (item) (member item objects)) items))
    (define (build-string count char-at) (list->string (list-tabulate count char-at)))

    (define (remq object items)
      (receive (before after) (break (lambda (item) (eq? item object)) items)
        (if (null? after) items (append before (cdr after)))))

    (define (list-set items index object)
      (append (list-head items index) (cons object (list-tail items (+ index 1)))))

    (define (add-between items separator)
      (if (null? items) '() (cdr (append-map (lambda (item) (list separator item)) items))))

    (define (check-duplicates items)
      (let look ((rest items) (seen '()))
        (cond ((null? rest) #f)
              ((member (car rest) seen) (car rest))
              (else (look (cdr rest) (cons (car rest) seen))))))

    (define (sort items less? #!optional keyword key)
      (sort-by items (if (default-object? key) less? (lambda (a b) (less? (key a) (key b))))))

    (define (first-best better? measure items)
      (let ((measured (map (lambda (item) (cons (measure item) item)) items)))
        (cdr (fold (lambda (next best) (if (better? (car next) (car best)) next best)) (car measured) measured))))

    (define (argmin measure items) (first-best < measure items))
    (define (argmax measure items) (first-best > measure items))

    (define (shuffle items)
      (map cdr (sort (map (lambda (item) (cons (random 1.0) item)) items) < 'key car)))

    ;; The last item changes slowest, as in Racket.
    (define (permutations items)
      (let arrange ((left (reverse items)) (placed '()))
        (if (null? left)
            (list placed)
            (append-map (lambda (index)
                          (arrange (append (list-head left index) (list-tail left (+ index 1)))
                                   (cons (list-ref left index) placed)))
                        (iota (length left))))))

    (define (combinations items #!optional size)
      (cond ((default-object? size)
             (fold (lambda (item sets) (append sets (map (lambda (set) (append set (list item))) sets))) '(()) items))
            ((= size 0) '(()))
            ((null? items) '())
            (else (append (map (lambda (rest) (cons (car items) rest)) (combinations (cdr items) (- size 1)))
                          (combinations (cdr items) size)))))

    (define (cartesian-product . lists)
      (fold-right (lambda (items tails) (append-map (lambda (item) (map (lambda (tail) (cons item tail)) tails)) items))
                  '(())
                  lists))))
