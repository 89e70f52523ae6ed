import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.openapitools.jackson.nullable.JsonNullableModule;
import org.springframework.http.converter.json.Jackson2ObjectMapperBuilder;

/** Reads, validates and writes the examples of each named package, as a Spring server does. */
public class RoundTrip {
  static final Validator VALIDATOR = Validation.buildDefaultValidatorFactory().getValidator();
  static final ObjectMapper MAPPER = Jackson2ObjectMapperBuilder.json()
      .modulesToInstall(new JsonNullableModule())
      .featuresToDisable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
      .serializationInclusion(JsonInclude.Include.NON_NULL)
      .build();

  static Map<String, Object> roundTrip(String id, JsonNode example) {
    try {
      Class<?> model = Class.forName(id + ".model." + example.get("schema").asText());
      Object instance = MAPPER.treeToValue(example.get("payload"), model);
      var violations = VALIDATOR.validate(instance);
      if (!violations.isEmpty()) return Map.of("error", violations.toString());
      return Map.of("value", MAPPER.valueToTree(instance));
    } catch (Exception error) {
      return Map.of("error", error.toString());
    }
  }

  public static void main(String[] ids) throws Exception {
    var outcomes = new HashMap<String, Object>();
    for (String id : ids) {
      var ofPackage = new ArrayList<Object>();
      for (JsonNode example : MAPPER.readTree(new File(id + ".examples.json"))) {
        ofPackage.add(roundTrip(id, example));
      }
      outcomes.put(id, ofPackage);
    }
    MAPPER.writeValue(new File("outcomes.json"), outcomes);
  }
}
