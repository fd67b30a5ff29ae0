include "features.pxi"
