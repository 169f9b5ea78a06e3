#lang racket
;; The rules of calls.sem, one for one. Prints a value, and the milliseconds that it took.
(require redex/reduction-semantics)

(define-language calls
  (n ::= integer)
  (x ::= variable-not-otherwise-mentioned)
  (b ::= true false)
  (t ::= n x (< t t) (+ t t) (- t t) (* t t) (t t) (if t t t) (lambda x t))
  (v ::= n b (closure R x t))
  (R ::= ((x v) ...)))

(define-judgment-form calls
  #:mode (big I I O)
  [(big R n n)]
  [(where (_ v) ,(assq (term x) (term R)))
   ---
   (big R x v)]
  [(big R t_1 n_1) (big R t_2 n_2) (where b ,(if (< (term n_1) (term n_2)) 'true 'false))
   ---
   (big R (< t_1 t_2) b)]
  [(big R t_1 n_1) (big R t_2 n_2) (where n_3 ,(+ (term n_1) (term n_2)))
   ---
   (big R (+ t_1 t_2) n_3)]
  [(big R t_1 n_1) (big R t_2 n_2) (where n_3 ,(- (term n_1) (term n_2)))
   ---
   (big R (- t_1 t_2) n_3)]
  [(big R t_1 n_1) (big R t_2 n_2) (where n_3 ,(* (term n_1) (term n_2)))
   ---
   (big R (* t_1 t_2) n_3)]
  [(big R t_1 true) (big R t_2 v)
   ---
   (big R (if t_1 t_2 t_3) v)]
  [(big R t_1 false) (big R t_3 v)
   ---
   (big R (if t_1 t_2 t_3) v)]
  [(big R (lambda x t) (closure R x t))]
  [(big R t_1 (closure R_1 x t)) (big R t_2 v_2) (big ,(cons (term (x v_2)) (term R_1)) t v)
   ---
   (big R (t_1 t_2) v)])

;; Each call has a number of its own, `k`, so that no answer can be used twice.
(define fib
  (term (lambda f (lambda m (lambda k
          (if (< m 2) m (+ (((f f) (- m 1)) (* k 2)) (((f f) (- m 2)) (+ (* k 2) 1)))))))))
(define program (term ((lambda g (((g g) 17) 1)) ,fib)))

(define start (current-process-milliseconds))
(define value (car (judgment-holds (big () ,program v) v)))
(printf "~a ~a\n" value (- (current-process-milliseconds) start))
