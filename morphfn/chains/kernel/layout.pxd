include "layout.pxi"
