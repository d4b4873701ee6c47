;;; damas.el --- Damas for Eglot  -*- lexical-binding: t -*-

;;; Commentary:

;; Load this file from your init file.  It needs `damas' on PATH, the package
;; sml-mode, and Eglot, which is part of Emacs 29 and newer.

;;; Code:

(add-to-list 'auto-mode-alist '("\\.\\(sml\\|sig\\|fun\\|mml\\)\\'" . sml-mode))

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(sml-mode . ("damas" "lsp"))))

(add-hook 'sml-mode-hook #'eglot-ensure)

(provide 'damas)
;;; damas.el ends here
