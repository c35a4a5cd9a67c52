"""Made-up measurements."""


def table(level, low=2500, high=2690, step=0.1, header="Frequency (MHz),Level (dBm)", above=""):
    """`level` is a number, or a function of the frequency in MHz."""
    frequencies = [round(low + index * step, 6) for index in range(round((high - low) / step) + 1)]
    rows = (f"{mhz},{level(mhz) if callable(level) else level}" for mhz in frequencies)
    return "\n".join([above, header, *rows, ""]).encode()


def with_spur(at, level, floor=-70):
    return lambda mhz: level if abs(mhz - at) < 1e-6 else floor


def on_air(level, carrier=30, block=(2640, 2660), **options):
    """A table with a carrier well inside the block, and `level` everywhere else."""
    low, high = block[0] + 5, block[1] - 5
    return table(lambda mhz: carrier if low < mhz < high else level(mhz) if callable(level) else level, **options)
