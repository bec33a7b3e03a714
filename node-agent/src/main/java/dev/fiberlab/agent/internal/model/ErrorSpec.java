package dev.fiberlab.agent.internal.model;

import dev.fiberlab.path.internal.core.pce.Exclusion;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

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

    /** What a request must do without, so as not to fail here again (RFC 4920 s3.3). */
    public List<Exclusion> exclusions() {
        Exclusion resource = switch (code) {
            case LINK_DOWN -> new Exclusion.DeadLink(link);
            case FIBER_DOWN -> new Exclusion.DarkFibers(link, node, fibers);
            case NO_WAVELENGTH -> new Exclusion.FullLink(link, node);
            case NO_TRANSMITTER -> new Exclusion.Transmitters(node);
            case NO_RECEIVER -> new Exclusion.Receivers(node);
            case NO_BANDWIDTH, STATE_LOST -> null;
        };
        Exclusion named = lightpath.isEmpty() ? null : new Exclusion.FailedLightpath(lightpath);
        return Stream.of(resource, named).filter(Objects::nonNull).toList();
    }

    /** Whether it says that light was lost. */
    public boolean isCut() {
        return code == Code.LINK_DOWN || code == Code.FIBER_DOWN;
    }

    public ErrorSpec withLightpath(String name) {
        return new ErrorSpec(code, node, link, name, fibers);
    }
}
