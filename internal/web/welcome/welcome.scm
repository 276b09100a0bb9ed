; Change a number, then press Run.

(define (spiral side)
  (when (< side 240)
    (forward side)
    (right 118)
    (spiral (+ side 4))))

(color "teal")
(spiral 4)
