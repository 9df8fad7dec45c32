package strandline.editor.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScrollGestureTest {
    private static final long FRAME = 16_000_000;

    @Test
    void aGestureKeepsItsMeaningUntilAPause() {
        ScrollGesture gesture = new ScrollGesture();
        for (int i = 0; i < 40; i++)
            assertThat(gesture.pans(i % 3 == 0 ? 2 : 0, false, false, i * FRAME))
                    .isTrue();
        for (int i = 100; i < 140; i++)
            assertThat(gesture.pans(i % 3 == 0 ? 2 : 0, false, false, i * FRAME))
                    .isFalse();
        assertThat(gesture.pans(0, true, false, 140 * FRAME)).isTrue();
    }

    @Test
    void aTouchpadPansStraightDownAndZoomsWithControl() {
        ScrollGesture gesture = new ScrollGesture();
        gesture.touchpadStarted(0);
        assertThat(gesture.pans(0, false, false, FRAME)).isTrue();
        assertThat(gesture.pans(3, false, true, 2 * FRAME)).isFalse();
    }
}
