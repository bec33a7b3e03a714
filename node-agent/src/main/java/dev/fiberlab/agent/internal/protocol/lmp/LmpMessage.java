package dev.fiberlab.agent.internal.protocol.lmp;

/** The messages of LMP. */
public sealed interface LmpMessage {
    /** As metrics and reports name it. */
    String type();

    /**
     * RFC 4204 s3.2, with the two-way check of RFC 2328 s10.5.
     *
     * @param epoch rises each time that the sender starts
     * @param heardEpoch the receiver's epoch, or zero if the sender has not heard it
     */
    record Hello(int node, int epoch, int heardEpoch) implements LmpMessage {
        public static final String TYPE = "hello";

        @Override
        public String type() {
            return TYPE;
        }
    }
}
