package stromvkg.chassis.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.worker.Signal;

class WriteTest {
    final Write write = new Write(Origin.system("test"), false);

    @Test
    void reactionsRunInOrderOnceTheOutermostStepHasEnded() {
        List<String> steps = new ArrayList<>();

        write.step(() -> {
            write.reactLater(() -> write.step(() -> {
                write.reactLater(() -> steps.add("reaction to the first reaction"));
                return steps.add("first reaction");
            }));
            write.step(() -> {
                write.reactLater(() -> steps.add("second reaction"));
                return steps.add("inner step");
            });
            return steps.add("outer step");
        });

        assertThat(steps)
                .containsExactly(
                        "inner step",
                        "outer step",
                        "first reaction",
                        "second reaction",
                        "reaction to the first reaction");
    }

    @Test
    void aProjectionLeavesNoEventDeadlineOrWork() {
        for (Runnable effect :
                List.<Runnable>of(write::noteAppend, write::noteDeadline, () -> write.raiseAfterCommit(new Signal()))) {
            assertThatThrownBy(() -> write.project(effect)).hasMessageContaining("use a @Reaction");
        }
        write.noteAppend();
        assertThat(write.hasAppended()).isTrue();
    }
}
