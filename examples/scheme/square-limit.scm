#lang sicp
; A square limit in the picture language of SICP 2.2.4: copies of one
; painter that halve in size towards each edge.
(#%require sicp-pict)

; Gives a maker of painters that branch in two, depth times.
(define (branching outwards across)
  (define (branch painter depth)
    (if (= depth 0)
        painter
        (let ((twig (branch painter (- depth 1))))
          (outwards painter (across twig twig)))))
  branch)

(define eastwards (branching beside below))
(define northwards (branching below beside))

(define (quarter painter depth)
  (if (= depth 0)
      painter
      (let ((north (northwards painter (- depth 1)))
            (east (eastwards painter (- depth 1))))
        (below (beside painter (below east east))
               (beside (beside north north) (quarter painter (- depth 1)))))))

(define (mirrored painter)
  (let ((top (beside (flip-horiz painter) painter)))
    (below (flip-vert top) top)))

(paint (mirrored (quarter wave 3)) #:width 600 #:height 600)
