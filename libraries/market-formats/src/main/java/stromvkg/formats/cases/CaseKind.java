package stromvkg.formats.cases;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Text;

/** What a case describes, told by the keys of its {@code case.yaml}. Its reader reports what is wrong with it. */
public enum CaseKind {
    CAPACITY_MARKET,
    CURTAILMENT,
    INERTIA;

    public static CaseKind of(Path folder) {
        Set<String> keys = YamlValue.read(new CaseFolder(folder).description(), new Faults())
                .map(Text::key, Optional::of)
                .keySet();
        if (keys.contains("rounds") || !keys.contains("units")) {
            return CAPACITY_MARKET;
        }
        return keys.contains("year") || keys.contains("prices") ? INERTIA : CURTAILMENT;
    }
}
