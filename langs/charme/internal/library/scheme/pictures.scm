;;; What section 2.2.4 of SICP leaves to the system. libraries/sicp-pict.sld has the whole language.

(define (%line x1 y1 x2 y2)
  (hideturtle)
  (unless (equal? (list (inexact x1) (inexact y1)) (map inexact (position)))
    (penup)
    (setposition x1 y1))
  (pendown)
  (setposition x2 y2))

;; Holds how many of the turtle's steps make one unit of draw-line, once that is known.
(define %line-scale (list #f))

;; Draws a line between two points, which it takes apart with the program's xcor-vect
;; and ycor-vect. Without those, each is a pair, a list or a vector of x and y. If the
;; first line lies near the unit square, one unit is 400 steps of the turtle.
(define (draw-line from to)
  (define program (interaction-environment))
  (define (coordinates point)
    (cond ((and (environment-bound? program 'xcor-vect) (environment-bound? program 'ycor-vect))
           (list ((environment-lookup program 'xcor-vect) point)
                 ((environment-lookup program 'ycor-vect) point)))
          ((vector? point) (vector->list point))
          ((list? point) point)
          ((pair? point) (list (car point) (cdr point)))
          (else '())))
  (define (checked position point)
    (let ((numbers (coordinates point)))
      (if (and (= (length numbers) 2) (every real? numbers))
          numbers
          (%wrong 'draw-line position "a point with an x and a y" point))))
  (let ((numbers (append (checked 1 from) (checked 2 to))))
    (unless (car %line-scale)
      (set-car! %line-scale (if (every (lambda (n) (<= -4 n 4)) numbers) 400 1)))
    (apply %line (map (lambda (n) (* n (car %line-scale))) numbers))))
