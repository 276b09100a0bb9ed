(define-library (racket)
  ;; The part of Racket that solutions to SICP's exercises commonly use.
  ;; The files racket-lists, racket-streams, racket-tables and racket-loops have the rest of it.
  (import (rename (only (workbench) random error format string-prefix? string-suffix?)
                  (random random-below) (error raise-error) (format fill-template)
                  (string-prefix? prefix-of?) (string-suffix? suffix-of?)))
  (export (rename #%require require) (rename #%provide provide) (rename lambda λ)
          (rename %struct struct) (rename %define-struct define-struct) (rename %module+ module+)
          (rename %define-logger define-logger) (rename void log-debug) (rename void log-info)
          (rename square sqr) (rename nil empty)
          (rename null? empty?) (rename pair? cons?) (rename cdr rest)
          (rename fold foldl) (rename fold-right foldr) (rename every andmap) (rename any ormap)
          (rename cons mcons) (rename car mcar) (rename cdr mcdr) (rename pair? mpair?)
          (rename list mlist) (rename set-car! set-mcar!) (rename set-cdr! set-mcdr!)
          (rename real-time current-inexact-milliseconds) (rename real-time-clock current-milliseconds)
          (rename real-time-clock current-process-milliseconds) (rename current-time current-seconds)
          (rename error? exn?) (rename error? exn:fail?) (rename error? exn:fail:contract?)
          (rename condition/report-string exn-message) (rename error raise-user-error)
          (rename write-line writeln) (rename void collect-garbage) (rename let/cc let/ec)
          (rename call/cc call/ec) (rename compose compose1) (rename %seed! random-seed)
          (rename exact-nonnegative-integer? natural?) (rename interaction-environment current-namespace)
          begin0 box box? compose const curry curryr define-namespace-anchor define-syntax-rule
          degrees->radians eof eprintf error exact-positive-integer? exn:fail:contract:divide-by-zero?
          flatten format fprintf integer-sqrt let/cc local make-base-namespace namespace-anchor->namespace
          namespace-set-variable-value! negate pi print printf println quotient/remainder radians->degrees
          raise-argument-error random range remove set-box! sgn sleep string-append* string-contains?
          string-join string-prefix? string-split string-suffix? thunk time unbox void? with-handlers xor ~a ~s)
  (begin
    (define pi 3.141592653589793)

    (define (sgn x)
      (if (zero? x) x (/ x (abs x))))

    (define (degrees->radians angle) (* angle (/ pi 180)))
    (define (radians->degrees angle) (* angle (/ 180 pi)))
    (define (integer-sqrt n) (receive (root rest) (exact-integer-sqrt n) root))
    (define (quotient/remainder n d) (truncate/ n d))
    (define (exact-positive-integer? object) (and (exact-integer? object) (positive? object)))
    (define (xor a b) (if a (and (not b) a) b))
    (define (void? object) (eq? object (void)))
    (define eof (eof-object))

    (define random
      (case-lambda
        (() (random-below 1.0))
        ((limit) (random-below limit))
        ((least limit) (+ least (random-below (- limit least))))))

    (define range
      (case-lambda
        ((end) (range 0 end 1))
        ((start end) (range start end 1))
        ((start end step) (iota (max 0 (ceiling->exact (/ (- end start) step))) start step))))

    ;; Leaves out the first match only.
    (define (remove object items #!optional same?)
      (define matches? (if (default-object? same?) equal? same?))
      (receive (before after) (break (lambda (item) (matches? object item)) items)
        (if (null? after) items (append before (cdr after)))))

    (define (flatten tree)
      (let gather ((tree tree) (leaves '()))
        (cond ((pair? tree) (gather (car tree) (gather (cdr tree) leaves)))
              ((null? tree) leaves)
              (else (cons tree leaves)))))

    (define (compose . procedures)
      (define (after outer inner)
        (lambda arguments (call-with-values (lambda () (apply inner arguments)) outer)))
      (reduce-right after values procedures))

    (define (const result)
      (lambda arguments result))

    (define (negate test)
      (lambda arguments (not (apply test arguments))))

    ;; Unlike Racket's, these wait for one more call, and not for as many arguments as the procedure needs.
    (define (curry procedure . first)
      (if (null? first)
          (lambda (argument . more) (apply curry procedure argument more))
          (lambda rest (apply procedure (append first rest)))))

    (define (curryr procedure . last)
      (lambda first (apply procedure (append first last))))

    (define-record-type <box> (box contents) box? (contents unbox set-box!))
    (%make-transparent! <box>)

    (define (string-append* . strings) (apply string-append (apply cons* strings)))
    (define (string-prefix? text prefix) (prefix-of? prefix text))
    (define (string-suffix? text suffix) (suffix-of? suffix text))
    (define (string-contains? text part) (substring? part text))

    (define (string-join strings #!optional separator)
      (define between (if (default-object? separator) " " separator))
      (if (null? strings)
          ""
          (apply string-append (cdr (append-map (lambda (text) (list between text)) strings)))))

    ;; With a separator, only the empty pieces at the two ends are dropped.
    (define (string-split text #!optional separator)
      (define (pieces text separator start)
        (let ((end (string-search-forward separator text start)))
          (cons (substring text start (or end (string-length text)))
                (if end (pieces text separator (+ end (string-length separator))) '()))))
      (define (without-empty-first pieces)
        (if (and (pair? pieces) (string-null? (car pieces))) (cdr pieces) pieces))
      (cond ((default-object? separator)
             (delete "" (pieces (string-map (lambda (c) (if (char-whitespace? c) #\space c)) text) " " 0)))
            ((char? separator) (pieces text (string separator) 0))
            ((string-null? separator) (append '("") (map string (string->list text)) '("")))
            (else (reverse (without-empty-first (reverse (without-empty-first (pieces text separator 0))))))))

    (define (print object #!optional port)
      (%print object port))

    (define (println object #!optional port)
      (%print object port)
      (newline port))

    ;; Racket's ~v and ~e print as print does. They become ~a, of text that is ready.
    (define (format template . arguments)
      (let scan ((rest (if (string? template) (string->list template) '())) (left arguments) (seen '()) (taken '()))
        (cond ((not (string? template)) (apply fill-template template arguments))
              ((null? rest) (apply fill-template #f (list->string (reverse seen)) (append-reverse taken left)))
              ((or (not (char=? (car rest) #\~)) (null? (cdr rest)) (null? left))
               (scan (cdr rest) left (cons (car rest) seen) taken))
              (else
               (case (char-downcase (cadr rest))
                 ((#\v #\e)
                  (scan (cddr rest) (cdr left) (cons* #\a #\~ seen)
                        (cons (with-output-to-string (lambda () (%print (car left)))) taken)))
                 ((#\n #\% #\~) (scan (cddr rest) left (cons* (cadr rest) #\~ seen) taken))
                 (else (scan (cddr rest) (cdr left) (cons* (cadr rest) #\~ seen) (cons (car left) taken))))))))

    (define (fprintf port template . arguments) (write-string (apply format template arguments) port))
    (define (printf template . arguments) (apply fprintf (current-output-port) template arguments))
    (define (eprintf template . arguments) (apply fprintf (current-error-port) template arguments))
    (define (~a . objects) (apply string objects))
    (define (~s . objects) (string-join (map (lambda (object) (fill-template "~s" object)) objects)))

    ;; After a symbol, a string with directives is a template.
    (define (error first . rest)
      (if (and (symbol? first) (pair? rest) (string? (car rest)) (string-index (car rest) #\~))
          (raise-error first (apply format rest))
          (apply raise-error first rest)))

    (define (raise-argument-error who expected given)
      (raise-error who (format "expected ~a, given ~v" expected given)))

    (define (exn:fail:contract:divide-by-zero? object)
      (and (error? object) (substring? "by zero" (error-object-message object))))

    (define (sleep #!optional seconds)
      (%sleep (if (default-object? seconds) 0 seconds))
      (%pause))

    (define (make-base-namespace) (environment '(workbench)))
    (define (namespace-anchor->namespace anchor) anchor)

    (define (namespace-set-variable-value! name object #!optional map? namespace)
      (environment-define (if (default-object? namespace) (interaction-environment) namespace) name object))

    (define-syntax define-syntax-rule
      (syntax-rules ()
        ((_ (name . pattern) template)
         (define-syntax name (syntax-rules () ((_ . pattern) template))))))

    (define-syntax-rule (let/cc name body ...)
      (call/cc (lambda (name) body ...)))

    (define-syntax-rule (with-handlers ((applies? handle) ...) body ...)
      (guard (raised ((applies? raised) (handle raised)) ...) body ...))

    (define-syntax-rule (time body ...)
      (with-timings (lambda () body ...)
                    (lambda (run gc real) (printf "cpu time: ~a real time: ~a gc time: ~a~%" run real gc))))

    (define-syntax-rule (begin0 first more ...)
      (let ((results first)) more ... results))

    (define-syntax-rule (local (definition ...) body ...)
      (let () definition ... body ...))

    (define-syntax-rule (thunk body ...)
      (lambda () body ...))

    (define-syntax-rule (define-namespace-anchor name)
      (define name (the-environment)))))
