package dev.fiberlab.agent.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A part of a packet, as a value, in its wire form, or both. It is decoded when it is first opened and encoded when it
 * is first sent on a wire, each at most once. So what a speaker only passes on is never converted, and neither is
 * anything that stays within one process. Confined to one thread at a time.
 */
public final class Payload<T> {
    private @Nullable T value;
    private @Nullable Object wire;
    /** Null once it has been tried, and if the value came first. */
    private @Nullable Supplier<T> decoder;

    private Payload(@Nullable T value) {
        this.value = value;
    }

    public static <T> Payload<T> of(T value) {
        return new Payload<>(value);
    }

    /** The decoder throws {@link MalformedMessageException} for what is not well-formed. */
    public static <W, T> Payload<T> received(W wire, Function<W, T> decoder) {
        var payload = new Payload<T>(null);
        payload.wire = wire;
        payload.decoder = () -> decoder.apply(wire);
        return payload;
    }

    /** Null if it is malformed. */
    public @Nullable T open() {
        Supplier<T> pending = decoder;
        if (pending != null) {
            try {
                value = pending.get();
            } catch (MalformedMessageException e) {
                value = null;
            }
            decoder = null;
        }
        return value;
    }

    /** The form in which it was received, or else what the encoder makes of it. */
    public <W> W wire(Class<W> type, Function<T, W> encoder) {
        Object encoded = wire;
        if (encoded == null) {
            encoded = encoder.apply(requireNonNull(value));
            wire = encoded;
        }
        return type.cast(encoded);
    }
}
