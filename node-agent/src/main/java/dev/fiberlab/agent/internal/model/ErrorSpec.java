package dev.fiberlab.agent.internal.model;

/**
 * What failed, and where (RFC 4920 s6.1).
 *
 * @param node for {@code NO_WAVELENGTH}, the sending end of the link; otherwise the node that found the error
 * @param lightpath the name of the lightpath that failed with it, or empty
 * @param fibers for {@code FIBER_DOWN}, a bit for each dark fiber
 */
public record ErrorSpec(Code code, int node, int link, String lightpath, long fibers) {
    public enum Code {
        STATE_LOST,
        LINK_DOWN,
        NO_WAVELENGTH,
        NO_TRANSMITTER,
        NO_RECEIVER,
        NO_BANDWIDTH,
        /** Some fibers that arrive at the node are dark, and the rest of the link works. */
        FIBER_DOWN
    }

    public static ErrorSpec at(int node, Code code) {
        return new ErrorSpec(code, node, 0, "", 0);
    }

    public static ErrorSpec onLink(int node, int link, Code code) {
        return new ErrorSpec(code, node, link, "", 0);
    }

    public static ErrorSpec fibersDown(int node, int link, long fibers) {
        return new ErrorSpec(Code.FIBER_DOWN, node, link, "", fibers);
    }

    public ErrorSpec withLightpath(String name) {
        return new ErrorSpec(code, node, link, name, fibers);
    }
}
