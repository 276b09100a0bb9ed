;;; Streams as in SICP and MIT Scheme. The loops hold on to no stream that they
;;; have passed, so that they run in bounded space.

;; Gives the rest of a stream, which is computed the first time only.
(define (stream-cdr stream)
  (let ((rest (%stream-rest stream)))
    (if (eq? rest %pending)
        (let* ((promise (cdr stream))
               (rest (%deliver! promise ((%promise-thunk promise)))))
          (if (eq? rest %pending) (force promise) rest))
        rest)))

;; The same as stream-cdr.
(define (cdr-stream stream)
  (stream-cdr stream))

;; Tells whether a stream has items, and complains of anything but a stream.
(define (%more? who position stream)
  (cond ((stream-pair? stream) #t)
        ((null? stream) #f)
        (else (%wrong who position "a stream" stream))))

(define (%all-more? who position streams)
  (or (null? streams)
      (and (%more? who position (car streams))
           (%all-more? who (+ position 1) (cdr streams)))))

;; Makes a stream of its arguments.
(define (stream . items)
  (list->stream items))

;; Makes a stream of the items of a list.
(define (list->stream items)
  (%fold (lambda (item rest) (cons item (make-promise rest)))
         '()
         (reverse (%need-list 'list->stream 1 items))))

;; Gives the items of a stream as a list: all of them, or at most limit.
(define (stream->list stream #!optional limit)
  (%take 'stream->list stream (if (default-object? limit) -1 (%need-count 'stream->list 2 limit)) '()))

;; Forces no more of the stream than the items that it takes.
(define (%take who stream left taken)
  (cond ((or (= left 0) (not (%more? who 1 stream))) (reverse taken))
        ((= left 1) (reverse (cons (car stream) taken)))
        (else (%take who (stream-cdr stream) (- left 1) (cons (car stream) taken)))))

;; Gives a stream of the first count items, all of them forced.
(define (stream-head stream count)
  (let ((items (%take 'stream-head stream (%need-count 'stream-head 2 count) '())))
    (if (< (length items) count) (%past-end 'stream-head count))
    (list->stream items)))

;; Gives what follows the first count items.
(define (stream-tail stream count)
  (%drop 'stream-tail stream (%need-count 'stream-tail 2 count) count))

;; Gives the item at an index, counted from 0.
(define (stream-ref stream index)
  (%stream-ref stream (%need-count 'stream-ref 2 index) index))

(define (%stream-ref stream left index)
  (cond ((not (%more? 'stream-ref 1 stream)) (%past-end 'stream-ref index))
        ((= left 0) (car stream))
        (else (%stream-ref (stream-cdr stream) (- left 1) index))))

(define (%drop who stream left count)
  (cond ((= left 0) stream)
        ((%more? who 1 stream) (%drop who (stream-cdr stream) (- left 1) count))
        (else (%past-end who count))))

(define (%past-end who count)
  (%wrong who 2 "within the length of the stream" count))

;; Counts the items of a stream that ends.
(define (stream-length stream)
  (%stream-fold 'stream-length 1 (lambda (count item) (+ count 1)) 0 stream))

;; Combines the items from the left. The default is for the empty stream only.
(define (stream-reduce combine default stream)
  (%need-procedure 'stream-reduce 1 combine)
  (if (%more? 'stream-reduce 3 stream)
      (%stream-fold 'stream-reduce 3 combine (car stream) (stream-cdr stream))
      default))

(define (%stream-fold who position combine result stream)
  (if (%more? who position stream)
      (%stream-fold who position combine (combine result (car stream)) (stream-cdr stream))
      result))

;; Gives the last pair of a stream that ends.
(define (stream-last-pair stream)
  (if (and (%more? 'stream-last-pair 1 stream) (stream-pair? (stream-cdr stream)))
      (stream-last-pair (stream-cdr stream))
      stream))

;; (stream-map procedure stream ...)
;; Gives the stream of the results of a procedure on each item, or on the items of
;; several streams in step.
(define (stream-map procedure stream . others)
  (define (map-one stream)
    (if (%more? 'stream-map 2 stream)
        (cons-stream (procedure (car stream)) (map-one (stream-cdr stream)))
        '()))
  (define (map-two a b)
    (if (and (%more? 'stream-map 2 a) (%more? 'stream-map 3 b))
        (cons-stream (procedure (car a) (car b)) (map-two (stream-cdr a) (stream-cdr b)))
        '()))
  (define (map-many streams)
    (if (%all-more? 'stream-map 2 streams)
        (cons-stream (apply procedure (%cars streams)) (map-many (map stream-cdr streams)))
        '()))
  (%need-procedure 'stream-map 1 procedure)
  (cond ((null? others) (map-one stream))
        ((null? (cdr others)) (map-two stream (car others)))
        (else (map-many (cons stream others)))))

;; (stream-for-each procedure stream ...)
;; Calls a procedure on each item in order, for its effects.
(define (stream-for-each procedure stream . others)
  (%stream-for-each (%need-procedure 'stream-for-each 1 procedure) (cons stream others)))

(define (%stream-for-each procedure streams)
  (when (%all-more? 'stream-for-each 2 streams)
    (apply procedure (%cars streams))
    (%stream-for-each procedure (map stream-cdr streams))))

;; Gives the stream of the items for which keep? is true.
(define (stream-filter keep? stream)
  (%stream-filter (%need-procedure 'stream-filter 1 keep?) stream))

(define (%stream-filter keep? stream)
  (cond ((not (%more? 'stream-filter 2 stream)) '())
        ((keep? (car stream)) (cons-stream (car stream) (%stream-filter keep? (stream-cdr stream))))
        (else (%stream-filter keep? (stream-cdr stream)))))

;; Joins streams, one after the other.
(define (stream-append . streams)
  (if (null? streams) '() (%stream-append (car streams) (cdr streams) 1)))

(define (%stream-append stream others position)
  (cond ((null? others) stream)
        ((%more? 'stream-append position stream)
         (cons-stream (car stream) (%stream-append (stream-cdr stream) others position)))
        (else (%stream-append (car others) (cdr others) (+ position 1)))))
