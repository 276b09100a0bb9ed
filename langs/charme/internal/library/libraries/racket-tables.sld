(define-library (racket-tables)
  ;; Hash tables and sets, for the library racket. Those that Racket makes immutable are copied at each change.
  (export (rename hash-table? hash?) (rename hash-table-set! hash-set!) (rename hash-table-contains? hash-has-key?)
          (rename hash-table-delete! hash-remove!) (rename hash-table-size hash-count)
          (rename hash-table-empty? hash-empty?) (rename hash-table-clear! hash-clear!)
          (rename hash-table-copy hash-copy) (rename hash-table-keys hash-keys)
          (rename hash-table-values hash-values) (rename hash-table->alist hash->list)
          (rename hash-table-walk hash-for-each) (rename make-hash make-immutable-hash)
          (rename make-hasheq make-hasheqv) (rename make-hasheq make-weak-hasheq) (rename make-hash make-weak-hash)
          (rename set mutable-set)
          hash hash-map hash-ref hash-ref! hash-remove hash-set hash-update hash-update! hasheq make-hash make-hasheq
          list->set set set->list set-add set-add! set-count set-empty? set-intersect set-member? set-remove
          set-remove! set-subtract set-union set=? set? subset?)
  (begin
    (define (filled table pairs)
      (unless (default-object? pairs)
        (for-each (lambda (pair) (hash-table-set! table (car pair) (cdr pair))) pairs))
      table)

    (define (paired items)
      (if (null? items) '() (cons (cons (car items) (cadr items)) (paired (cddr items)))))

    (define (make-hash #!optional pairs) (filled (make-equal-hash-table) pairs))
    (define (make-hasheq #!optional pairs) (filled (make-strong-eqv-hash-table) pairs))
    (define (hash . items) (make-hash (paired items)))
    (define (hasheq . items) (make-hasheq (paired items)))

    (define absent (list 'absent))

    (define (hash-ref table key #!optional failure)
      (let ((found (hash-table-ref/default (%need-table 'hash-ref 1 table) key absent)))
        (cond ((not (eq? found absent)) found)
              ((default-object? failure) (error "hash-ref: no value found for key" key))
              ((procedure? failure) (failure))
              (else failure))))

    (define (hash-ref! table key failure)
      (let ((found (hash-ref table key failure)))
        (hash-table-set! table key found)
        found))

    (define (hash-update! table key change #!optional failure)
      (hash-table-set! table key (change (hash-ref table key failure))))

    (define (hash-map table procedure)
      (map (lambda (pair) (procedure (car pair) (cdr pair))) (hash-table->alist table)))

    (define (on-a-copy change!)
      (lambda (table . arguments)
        (let ((copy (hash-table-copy table)))
          (apply change! copy arguments)
          copy)))

    (define hash-set (on-a-copy hash-table-set!))
    (define hash-remove (on-a-copy hash-table-delete!))
    (define hash-update (on-a-copy hash-update!))

    (define-record-type <set> (set-of table) set? (table members))

    (define (list->set items) (set-of (make-hash (map (lambda (item) (cons item #t)) items))))
    (define (set . items) (list->set items))
    (define (set->list s) (hash-table-keys (members s)))
    (define (set-count s) (hash-table-size (members s)))
    (define (set-empty? s) (= (set-count s) 0))
    (define (set-member? s item) (hash-table-contains? (members s) item))
    (define (set-add! s item) (hash-table-set! (members s) item #t))
    (define (set-remove! s item) (hash-table-delete! (members s) item))
    (define (set-add s item) (set-of (hash-set (members s) item #t)))
    (define (set-remove s item) (set-of (hash-remove (members s) item)))
    (define (set-union . sets) (list->set (append-map set->list sets)))
    (define (subset? a b) (every (lambda (item) (set-member? b item)) (set->list a)))
    (define (set=? a b) (and (subset? a b) (subset? b a)))

    (define (set-intersect first . sets)
      (list->set (filter (lambda (item) (every (lambda (s) (set-member? s item)) sets)) (set->list first))))

    (define (set-subtract first . sets)
      (list->set (remove (lambda (item) (any (lambda (s) (set-member? s item)) sets)) (set->list first))))))
