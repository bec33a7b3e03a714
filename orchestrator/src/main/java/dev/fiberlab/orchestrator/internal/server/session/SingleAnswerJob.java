package dev.fiberlab.orchestrator.internal.server.session;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A job with one answer. */
public final class SingleAnswerJob<T> implements Job {
    private final Supplier<PendingAnswer<T>> begin;
    private final Consumer<T> onAnswer;
    private final Consumer<RuntimeException> onFailure;
    private @Nullable PendingAnswer<T> awaited;

    public SingleAnswerJob(
            Supplier<PendingAnswer<T>> begin, Consumer<T> onAnswer, Consumer<RuntimeException> onFailure) {
        this.begin = begin;
        this.onAnswer = onAnswer;
        this.onFailure = onFailure;
    }

    @Override
    public boolean advance() {
        if (awaited == null) {
            awaited = begin.get();
        }
        T answer = awaited.poll();
        if (answer != null) {
            onAnswer.accept(answer);
        }
        return answer != null;
    }

    @Override
    public void fail(RuntimeException cause) {
        onFailure.accept(cause);
    }
}
