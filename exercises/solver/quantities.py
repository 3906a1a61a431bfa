"""Types that tell the engine the unit of a solver function's argument or result.

All but `SquareMetres` are working units, the ones every formula is written in.
"""

from typing import Annotated

Number = Annotated[float, ""]
Millimetres = Annotated[float, "mm"]
CubicMillimetres = Annotated[float, "mm^3"]
SquareMetres = Annotated[float, "m^2"]
Degrees = Annotated[float, "deg"]
Newtons = Annotated[float, "N"]
NewtonMillimetres = Annotated[float, "N*mm"]
Megapascals = Annotated[float, "MPa"]
RootMegapascals = Annotated[float, "MPa^0.5"]
Kilowatts = Annotated[float, "kW"]
Rpm = Annotated[float, "rpm"]
MillionRevolutions = Annotated[float, "Mrev"]
Hours = Annotated[float, "h"]
MetresPerSecond = Annotated[float, "m/s"]
Celsius = Annotated[float, "degC"]
HeatTransfer = Annotated[float, "W/(m^2*K)"]
