package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Text;

/** Splits an EDIFACT interchange into segments, by the separators that its UNA declares. */
final class Edifact {
    private static final int UNA_LENGTH = 9;
    private static final int MAX_SEGMENT_LENGTH = 4000;

    private final String text;
    private final String file;
    private final String marks;
    private int position;
    private int count;

    /** A segment: its elements, each a list of components. The tag is element 0. */
    record Segment(int number, List<List<String>> elements) {
        String tag() {
            return at(0, 0);
        }

        String at(int element, int component) {
            return element < elements.size()
                            && component < elements.get(element).size()
                    ? elements.get(element).get(component)
                    : "";
        }
    }

    Edifact(String file, Text content) {
        this.file = file;
        this.text = Text.clean(content.content());
        boolean declared = text.startsWith("UNA") && text.length() >= UNA_LENGTH;
        this.marks = declared ? text.substring(3, UNA_LENGTH) : ":+.? '";
        this.position = declared ? UNA_LENGTH : 0;
    }

    static boolean opens(Text text) {
        return text.opening().matches("(?s)(UNA.{6}\\s*UN[BH]|UN[BH]\\+).*");
    }

    /** The next segment, or {@code null} at the end. Line breaks mean nothing, wherever they stand. */
    @Nullable
    Segment next() {
        List<List<String>> elements = new ArrayList<>();
        List<String> components = new ArrayList<>();
        StringBuilder component = new StringBuilder();
        boolean released = false;
        int length = 0;
        while (position < text.length()) {
            char c = text.charAt(position++);
            if (c == '\r' || c == '\n') {
                continue;
            }
            if (++length > MAX_SEGMENT_LENGTH) {
                throw Faults.refusal(
                        "malformed-edifact",
                        place(count + 1),
                        "The segment is longer than " + MAX_SEGMENT_LENGTH + " characters.",
                        "Ask the sender for a valid message.");
            }
            if (released
                    || (c != marks.charAt(0) && c != marks.charAt(1) && c != marks.charAt(3) && c != marks.charAt(5))) {
                component.append(c);
                released = false;
            } else if (c == marks.charAt(3)) {
                released = true;
            } else {
                components.add(component.toString().strip());
                component.setLength(0);
                if (c != marks.charAt(0)) {
                    elements.add(components);
                    components = new ArrayList<>();
                }
                if (c == marks.charAt(5)) {
                    return new Segment(++count, elements);
                }
            }
        }
        return null;
    }

    String place(int segment) {
        return file + ", segment " + segment;
    }
}
