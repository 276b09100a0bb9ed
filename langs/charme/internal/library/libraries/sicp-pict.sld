(define-library (sicp-pict)
  ;; The picture language of SICP 2.2.4, under the names of Racket's package and those of the book.
  ;; A painter is a procedure that draws in a frame.
  (export make-vect (rename make-vect vect) vect? zero-vector
          vector-xcor (rename vector-xcor vect-x) (rename vector-xcor xcor-vect)
          vector-ycor (rename vector-ycor vect-y) (rename vector-ycor ycor-vect)
          vector-add (rename vector-add add-vect) vector-sub (rename vector-sub sub-vect)
          vector-scale (rename vector-scale scale-vect)
          make-frame (rename make-frame frame) frame? frame-coord-map make-relative-frame
          frame-origin (rename frame-origin origin-frame) frame-edge1 (rename frame-edge1 edge1-frame)
          frame-edge2 (rename frame-edge2 edge2-frame)
          make-segment (rename make-segment segment) segment? vects->segments
          segment-start (rename segment-start start-segment) segment-end (rename segment-end end-segment)
          paint (rename paint paint-hires) (rename paint paint-hi-res) draw-line
          segments->painter vects->painter number->painter color->painter procedure->painter
          load-painter (rename load-painter bitmap->painter)
          transform-painter flip-horiz flip-vert rotate90 rotate180 rotate270
          superpose beside beside3 below above3
          black white gray diagonal-shading mark-of-zorro einstein rogers wave escher)
  (begin
    (define-record-type <vect> (make-vect x y) vect? (x vector-xcor) (y vector-ycor))
    (define-record-type <frame> (make-frame origin edge1 edge2) frame?
      (origin frame-origin) (edge1 frame-edge1) (edge2 frame-edge2))
    (define-record-type <segment> (make-segment start end) segment? (start segment-start) (end segment-end))
    (for-each %make-transparent! (list <vect> <frame> <segment>))

    (define zero-vector (make-vect 0. 0.))

    (define (vector-add v w)
      (make-vect (+ (vector-xcor v) (vector-xcor w)) (+ (vector-ycor v) (vector-ycor w))))

    (define (vector-scale factor v)
      (make-vect (* factor (vector-xcor v)) (* factor (vector-ycor v))))

    (define (vector-sub v w) (vector-add v (vector-scale -1 w)))

    (define (frame-coord-map frame)
      (lambda (v)
        (vector-add (frame-origin frame)
                    (vector-add (vector-scale (vector-xcor v) (frame-edge1 frame))
                                (vector-scale (vector-ycor v) (frame-edge2 frame))))))

    (define (make-relative-frame origin corner1 corner2)
      (lambda (frame)
        (let* ((place (frame-coord-map frame))
               (start (place origin)))
          (make-frame start (vector-sub (place corner1) start) (vector-sub (place corner2) start)))))

    (define (vects->segments vects)
      (if (null? vects) '() (map make-segment vects (cdr vects))))

    ;;; Painting. Pictures stand in rows on the turtle's drawing, and between two of them the
    ;;; turtle waits at the top left corner of the next.

    (define side 200)
    (define gap 20)
    (define row-width (* 4 (+ side gap)))

    ;; The frame on the turtle's drawing that the unit square stands for.
    (define canvas (make-parameter (make-frame zero-vector (make-vect side 0) (make-vect 0 side))))

    (define (on-canvas v)
      (let ((place ((frame-coord-map (canvas)) v)))
        (list (vector-xcor place) (vector-ycor place))))

    (define (draw-line from to)
      (apply %line (append (on-canvas from) (on-canvas to))))

    ;; The outline covers the seams between neighbouring shapes.
    (define (fill-shape colour corners)
      (color colour)
      (penup)
      (apply setposition (on-canvas (last corners)))
      (pendown)
      (begin_fill)
      (for-each (lambda (corner) (apply setposition (on-canvas corner))) corners)
      (end_fill)
      (color "black"))

    ;; How far the tallest picture of the current row reaches down.
    (define row-height 0)

    (define (paint painter . options)
      (define (option keyword) (cond ((memq keyword options) => cadr) (else side)))
      (let ((x (xcor)) (y (ycor)) (width (option '#:width)) (height (option '#:height)))
        (%need-procedure 'paint 1 painter)
        (hideturtle)
        (parameterize ((canvas (make-frame (make-vect x (- y height)) (make-vect width 0) (make-vect 0 height))))
          (painter (make-frame zero-vector (make-vect 1. 0.) (make-vect 0. 1.))))
        (set! row-height (if (= x 0) height (max row-height height)))
        (penup)
        (if (< (+ x width gap) row-width)
            (setposition (+ x width gap) y)
            (setposition 0 (- y row-height gap)))
        (pendown)))

    ;;; Simple painters

    (define (segments->painter segments)
      (lambda (frame)
        (let ((place (frame-coord-map frame)))
          (for-each (lambda (segment) (draw-line (place (segment-start segment)) (place (segment-end segment))))
                    segments))))

    (define (vects->painter vects) (segments->painter (vects->segments vects)))

    (define (fill-square frame x y size colour)
      (fill-shape colour
                  (map (frame-coord-map frame)
                       (map make-vect (list x (+ x size) (+ x size) x) (list y y (+ y size) (+ y size))))))

    (define (shade level)
      (if (real? level)
          (let ((part (/ (max 0 (min level 255)) 255))) (rgb part part part))
          level))

    (define (color->painter colour)
      (lambda (frame) (fill-square frame 0 0 1 (shade colour))))

    (define (number->painter level)
      (color->painter (%need-between 'number->painter 1 level 0 255)))

    ;; Samples the shade on a grid, which is coarser in a smaller frame.
    (define (procedure->painter shade-at #!optional size)
      (define (extent edge) (+ (abs (vector-xcor edge)) (abs (vector-ycor edge))))
      (lambda (frame)
        (let* ((cells (max 1 (ceiling->exact (* 32 (min 1 (max (extent (frame-edge1 frame)) (extent (frame-edge2 frame))))))))
               (starts (iota cells 0 (/ 1. cells))))
          (for-each (lambda (x) (for-each (lambda (y) (fill-square frame x y (/ 1. cells) (shade (shade-at x y)))) starts))
                    starts))))

    (define (load-painter file)
      (error "load-painter: bitmaps are Racket's, and this Scheme draws only lines and fills. It was given" file))

    ;;; Combinators

    (define (transform-painter painter origin corner1 corner2)
      (%need-procedure 'transform-painter 1 painter)
      (let ((inner (make-relative-frame origin corner1 corner2)))
        (lambda (frame) (painter (inner frame)))))

    (define (placed painter x y x1 y1 x2 y2)
      (transform-painter painter (make-vect x y) (make-vect x1 y1) (make-vect x2 y2)))

    (define (flip-horiz painter) (placed painter 1. 0. 0. 0. 1. 1.))
    (define (flip-vert painter) (placed painter 0. 1. 1. 1. 0. 0.))
    (define (rotate90 painter) (placed painter 1. 0. 1. 1. 0. 0.))
    (define (rotate180 painter) (placed painter 1. 1. 0. 1. 1. 0.))
    (define (rotate270 painter) (placed painter 0. 1. 0. 0. 1. 1.))

    (define (superpose . painters)
      (lambda (frame) (for-each (lambda (painter) (painter frame)) painters)))

    ;; Gives each painter an equal strip, from one fraction of the frame to another.
    (define (in-strips place . painters)
      (let ((size (/ 1. (length painters))))
        (apply superpose (map (lambda (painter from) (place painter from (+ from size)))
                              painters
                              (iota (length painters) 0. size)))))

    (define (column painter from to) (placed painter from 0. to 0. from 1.))
    (define (row painter from to) (placed painter 0. from 1. from 0. to))

    (define (beside left right) (in-strips column left right))
    (define (beside3 left middle right) (in-strips column left middle right))
    (define (below bottom top) (in-strips row bottom top))
    (define (above3 top middle bottom) (in-strips row bottom middle top))

    ;;; Pictures. Line drawings stand in for the photographs.

    ;; Each stroke is a list of x y x y …, in hundredths of the frame.
    (define (line-art strokes)
      (define (points numbers)
        (if (null? numbers)
            '()
            (cons (make-vect (/ (car numbers) 100.) (/ (cadr numbers) 100.)) (points (cddr numbers)))))
      (segments->painter (append-map (lambda (stroke) (vects->segments (points stroke))) strokes)))

    (define black (number->painter 0))
    (define white (number->painter 255))
    (define gray (number->painter 150))
    (define diagonal-shading (procedure->painter (lambda (x y) (* 100 (+ x y)))))
    (define mark-of-zorro (line-art '((12 88 84 88 14 18 90 24))))

    ;; A figure with one arm raised.
    (define wave
      (line-art '((44 68 38 76 37 86 43 95 53 96 60 88 60 77 55 68)
                  (44 68 30 66 18 74 9 92 2 88 12 66 28 55 37 54 38 38 24 0)
                  (55 68 70 64 98 36 92 30 68 51 62 52 62 38 78 0)
                  (24 0 38 0 50 27 64 0 78 0))))

    ;; A face with wild hair and a moustache, looking to the left.
    (define einstein
      (line-art '((0 0 100 0 100 100 0 100 0 0)
                  (27 66 24 50 27 34 35 22 46 17 58 20 68 31 73 46 72 64 60 74 42 75 27 66)
                  (25 46 10 48 19 56 6 66 20 69 13 85 30 81 33 96 46 86 58 97 63 85 82 91 78 76 95 72 84 62 94 48 81 48 84 36 72 42)
                  (29 60 35 63 41 60) (50 60 57 63 64 59) (31 55 35 57 39 55 35 53 31 55) (52 55 56 57 60 55 56 53 52 55)
                  (45 57 39 42 47 40) (31 31 36 37 44 38 54 37 61 30 52 32 44 33 37 32 31 31) (40 26 50 26)
                  (35 22 33 13 8 0) (64 27 67 15 94 0) (33 13 48 4 67 15))))

    ;; A man in profile with a high collar, looking to the right.
    (define rogers
      (line-art '((0 0 100 0 100 100 0 100 0 0)
                  (38 34 28 46 23 62 26 78 38 90 54 92 66 85 70 73 69 66 78 53 70 50 71 45 66 43 70 41 68 32 58 30 55 25)
                  (66 85 54 81 47 70 48 58 43 62 39 58 41 50 46 48 38 34) (57 70 66 70) (59 65 63 67 66 64 59 65)
                  (38 34 32 26 55 16 62 22 55 25 38 34) (32 26 16 16 8 0) (55 16 66 0) (62 22 76 12 82 0))))

    ;; A fish that swims along the diagonal.
    (define fish
      (line-art '((100 100 74 95 52 82 36 60 28 36 0 30 16 16 30 0 36 28 60 36 82 52 95 74 100 100)
                  (70 93 74 74 93 70) (84 90 87 91 88 88 85 87 84 90) (52 82 28 84 36 60) (82 52 86 32 70 43) (32 32 74 74))))

    ;; Gives a square limit of fish.
    (define (escher)
      (define (edge depth)
        (let ((pair (beside fish (flip-horiz fish))))
          (if (= depth 1) pair (below pair (beside (edge (- depth 1)) (edge (- depth 1)))))))
      (define (corner depth)
        (if (= depth 0)
            fish
            (below (beside fish (flip-vert (rotate270 (edge depth))))
                   (beside (edge depth) (corner (- depth 1))))))
      (let ((half (beside (flip-horiz (corner 3)) (corner 3))))
        (below (flip-vert half) half)))))
