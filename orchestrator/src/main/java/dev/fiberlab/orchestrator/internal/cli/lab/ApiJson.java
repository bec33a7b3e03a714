package dev.fiberlab.orchestrator.internal.cli.lab;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.io.UncheckedIOException;

/** What {@code --json} prints of an answer of the API: its fields, under the names that they have there. */
final class ApiJson {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private ApiJson() {}

    static ObjectNode document() {
        return JSON.createObjectNode().put("version", VERSION);
    }

    static ObjectNode document(Message answer) {
        return document().setAll(of(answer));
    }

    static ObjectNode of(Message message) {
        try {
            return (ObjectNode) JSON.readTree(JsonFormat.printer()
                    .preservingProtoFieldNames()
                    .alwaysPrintFieldsWithNoPresence()
                    .print(message));
        } catch (InvalidProtocolBufferException | JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
