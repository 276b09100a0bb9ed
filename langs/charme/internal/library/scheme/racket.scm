;;; What the #lang lines need.

(define (%print-values results)
  (for-each (lambda (result)
              (unless (eq? result unspecific)
                (%print (%shown result))
                (newline)))
            (%values->list results)))

;; Gives what to print for a value. Its lazy variant cuts endless lists short.
(define (%shown object)
  object)
