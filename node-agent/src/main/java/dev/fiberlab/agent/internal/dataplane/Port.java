package dev.fiberlab.agent.internal.dataplane;

import dev.fiberlab.agent.internal.model.switching.Channel;
import dev.fiberlab.path.internal.core.model.Hop;
import java.util.List;

/**
 * One end of a link, as its own node knows it. Who is at the other end is learned from Hellos.
 *
 * <p>A <em>label</em> names one channel of the link: {@code fiber * wavelengths + wavelength}.
 *
 * @param fibers zero for the PCE's attachment, which is only a control channel
 * @param sends false at the receiving end of a one-way link
 * @param inBand whether the control channel dies with the fibers
 */
public record Port(
        int link, double km, int fibers, int wavelengths, List<String> srlgs, boolean sends, boolean inBand) {
    public Port {
        srlgs = List.copyOf(srlgs);
    }

    public static Port controlOnly(int link) {
        return new Port(link, 0, 0, 0, List.of(), false, false);
    }

    public int labels() {
        return fibers * wavelengths;
    }

    public int label(int fiber, int wavelength) {
        return fiber * wavelengths + wavelength;
    }

    /** Of a hop over this link. */
    public int label(Hop hop) {
        return label(hop.fiber(), hop.wavelength());
    }

    /** The inverse of {@link #label(Hop)}. */
    public Hop hop(int from, int to, int label) {
        return new Hop(link, from, to, fiber(label), wavelength(label));
    }

    public int fiber(int label) {
        return label / wavelengths;
    }

    public int wavelength(int label) {
        return label % wavelengths;
    }

    public Channel channel(int label) {
        return new Channel(link, fiber(label), wavelength(label));
    }
}
