package dev.fiberlab.agent.internal.protocol.ospfte;

import static java.util.Objects.requireNonNull;

import dev.fiberlab.agent.internal.model.Lsa;
import dev.fiberlab.agent.internal.model.LsaHeader;
import dev.fiberlab.agent.internal.model.Payload;
import java.util.List;
import java.util.Locale;

/** The messages of OSPF-TE. Each advertisement, request and acknowledgment is a message of its own. */
public sealed interface OspfMessage {
    /** In the order in which those of one packet are handled. */
    enum Kind {
        DATABASE_DESCRIPTION,
        LS_REQUEST,
        LS_UPDATE,
        LS_ACK;

        private final String type = name().toLowerCase(Locale.ROOT);

        /** As metrics and reports name it. */
        public String type() {
            return type;
        }
    }

    Kind kind();

    /** RFC 2328 s10.6. The reply acknowledges the description with the same number. */
    record DatabaseDescription(long number, boolean reply, List<LsaHeader> headers) implements OspfMessage {
        @Override
        public Kind kind() {
            return Kind.DATABASE_DESCRIPTION;
        }
    }

    /** RFC 2328 s10.7. */
    record LsRequest(LsaHeader header) implements OspfMessage {
        @Override
        public Kind kind() {
            return Kind.LS_REQUEST;
        }
    }

    /** RFC 2328 s13. The header tells whether the advertisement is news, so that a copy need not be opened. */
    record LsUpdate(LsaHeader header, Payload<Lsa> payload) implements OspfMessage {
        public static LsUpdate of(Lsa lsa) {
            return new LsUpdate(lsa.header(), Payload.of(lsa));
        }

        /** Only for one that is known to be well-formed. */
        Lsa lsa() {
            return requireNonNull(payload.open());
        }

        @Override
        public Kind kind() {
            return Kind.LS_UPDATE;
        }
    }

    /** RFC 2328 s13.5. */
    record LsAck(LsaHeader header) implements OspfMessage {
        @Override
        public Kind kind() {
            return Kind.LS_ACK;
        }
    }
}
