package stromvkg.settlement;

import com.helger.phive.api.execute.ValidationExecutionManager;
import com.helger.phive.api.executorset.ValidationExecutorSetRegistry;
import com.helger.phive.api.validity.IValidityDeterminator;
import com.helger.phive.en16931.EN16931Validation;
import com.helger.phive.xml.source.IValidationSourceXML;
import com.helger.phive.xml.source.ValidationSourceXML;
import com.helger.phive.xrechnung.XRechnungValidation;
import com.helger.xml.serialize.read.DOMReader;
import java.util.List;
import java.util.Locale;

/** The schema, the rules of EN 16931 and those of XRechnung 3.0.2. */
final class OfficialRules {
    private static final ValidationExecutorSetRegistry<IValidationSourceXML> REGISTRY =
            new ValidationExecutorSetRegistry<>();

    static {
        EN16931Validation.initEN16931(REGISTRY);
        XRechnungValidation.initXRechnung(REGISTRY);
    }

    private OfficialRules() {}

    /** Errors and warnings alike. */
    static List<String> complaints(byte[] xml) {
        return ValidationExecutionManager.executeValidation(
                        IValidityDeterminator.createDefault(),
                        REGISTRY.getOfID(XRechnungValidation.VID_XRECHNUNG_CII_302),
                        ValidationSourceXML.create(null, DOMReader.readXMLDOM(xml)))
                .getAllFailures()
                .stream()
                .map(failure -> failure.getErrorID() + ": " + failure.getErrorText(Locale.GERMAN))
                .toList();
    }
}
