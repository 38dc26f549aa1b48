"""keyvote's encoder and decoders for SageMath's curves and codes.

`AGCode(curve, places, G)` is a linear code of Sage's. Importing this module also gives Sage's own
`codes.DifferentialAGCode` and `codes.EvaluationAGCode` the decoder "keyvote".
"""

# Sage's modules cannot be imported one by one before this.
import sage.all  # noqa: F401

from ._codes import AGCode, AGDecoder, AGEncoder

__all__ = ["AGCode", "AGDecoder", "AGEncoder"]
