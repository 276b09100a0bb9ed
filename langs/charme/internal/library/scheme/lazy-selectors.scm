;;; Variants for call by need and by name, of procedures that look into a list.
;;; A primitive would need the whole list forced. These force only what they pass.

(define (caar pair) (%select 'caar pair '(a a)))

(define (cadr pair) (%select 'cadr pair '(d a)))

(define (cdar pair) (%select 'cdar pair '(a d)))

(define (cddr pair) (%select 'cddr pair '(d d)))

(define (caaar pair) (%select 'caaar pair '(a a a)))

(define (caadr pair) (%select 'caadr pair '(d a a)))

(define (cadar pair) (%select 'cadar pair '(a d a)))

(define (caddr pair) (%select 'caddr pair '(d d a)))

(define (cdaar pair) (%select 'cdaar pair '(a a d)))

(define (cdadr pair) (%select 'cdadr pair '(d a d)))

(define (cddar pair) (%select 'cddar pair '(a d d)))

(define (cdddr pair) (%select 'cdddr pair '(d d d)))

(define (caaaar pair) (%select 'caaaar pair '(a a a a)))

(define (caaadr pair) (%select 'caaadr pair '(d a a a)))

(define (caadar pair) (%select 'caadar pair '(a d a a)))

(define (caaddr pair) (%select 'caaddr pair '(d d a a)))

(define (cadaar pair) (%select 'cadaar pair '(a a d a)))

(define (cadadr pair) (%select 'cadadr pair '(d a d a)))

(define (caddar pair) (%select 'caddar pair '(a d d a)))

(define (cadddr pair) (%select 'cadddr pair '(d d d a)))

(define (cdaaar pair) (%select 'cdaaar pair '(a a a d)))

(define (cdaadr pair) (%select 'cdaadr pair '(d a a d)))

(define (cdadar pair) (%select 'cdadar pair '(a d a d)))

(define (cdaddr pair) (%select 'cdaddr pair '(d d a d)))

(define (cddaar pair) (%select 'cddaar pair '(a a d d)))

(define (cddadr pair) (%select 'cddadr pair '(d a d d)))

(define (cdddar pair) (%select 'cdddar pair '(a d d d)))

(define (cddddr pair) (%select 'cddddr pair '(d d d d)))

(define (first items) (%at 'first items 0 1 car))

(define (second items) (%at 'second items 1 1 car))

(define (third items) (%at 'third items 2 1 car))

(define (fourth items) (%at 'fourth items 3 1 car))

(define (fifth items) (%at 'fifth items 4 1 car))

(define (sixth items) (%at 'sixth items 5 1 car))

(define (seventh items) (%at 'seventh items 6 1 car))

(define (eighth items) (%at 'eighth items 7 1 car))

(define (ninth items) (%at 'ninth items 8 1 car))

(define (tenth items) (%at 'tenth items 9 1 car))

(define (list-tail items count) (%at 'list-tail items count 0 values))

(define (list-ref items index) (%at 'list-ref items index 1 car))

(define (list-set! items index object)
  (%at 'list-set! items index 1 (lambda (pair) (set-car! pair object))))

;; By name, the primitive would give the last pair of a copy.
(define (last-pair items)
  (cond ((not (pair? items)) (%too-short 'last-pair items 1))
        ((circular-list? items) (%wrong 'last-pair 1 "a list that ends" items))
        (else
         (let loop ((pair items))
           (let ((rest (cdr pair)))
             (if (pair? rest) (loop rest) pair))))))

(define (memq object items) (%member-by 'memq object items eq?))

(define (memv object items) (%member-by 'memv object items eqv?))

(define (member object items #!optional same?)
  (%member-by 'member object items (%sameness 'member 3 same?)))

(define (assq key pairs) (%assoc-by 'assq key pairs eq?))

(define (assv key pairs) (%assoc-by 'assv key pairs eqv?))

(define (assoc key pairs #!optional same?)
  (%assoc-by 'assoc key pairs (%sameness 'assoc 3 same?)))

(define (%shown object)
  (%preview object))
