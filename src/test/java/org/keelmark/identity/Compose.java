package org.keelmark.identity;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import org.keelmark.core.Hashes;

/** Reads docker-compose.yml as Compose would, so that native processes get the same settings. */
final class Compose {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([?-])([^}]*)}");

  private final JsonNode services =
      new YAMLMapper().readTree(new File("docker-compose.yml")).get("services");
  private final Map<String, String> variables = new HashMap<>();
  private final Map<String, String> addresses;

  /**
   * Starts from .env.example, with a new secret for each empty value.
   *
   * @param addresses what stands in for each address within the containers' network
   */
  Compose(Map<String, String> chosen, Map<String, String> addresses) throws IOException {
    Properties example = new Properties();
    example.load(new StringReader(Files.readString(Path.of(".env.example"))));
    for (String name : example.stringPropertyNames()) {
      String value = example.getProperty(name);
      variables.put(name, value.isEmpty() ? Hashes.secret() : value);
    }
    variables.putAll(chosen);
    this.addresses = addresses;
  }

  String version(String service) {
    return services.get(service).get("image").asText().replaceAll(".*:", "");
  }

  List<String> command(String service) {
    return services.get(service).get("command").valueStream().map(JsonNode::asText).toList();
  }

  Map<String, String> environment(String service) {
    JsonNode declared = services.get(service);
    Map<String, String> all =
        new HashMap<>(declared.path("env_file").asText().equals(".env") ? variables : Map.of());
    declared
        .get("environment")
        .forEachEntry((name, value) -> all.put(name, resolve(value.asText())));
    return all;
  }

  private String resolve(String value) {
    String text =
        VARIABLE
            .matcher(value)
            .replaceAll(
                use ->
                    use.group(2).equals("?")
                        ? requireNonNull(
                            variables.get(use.group(1)), ".env.example lacks " + use.group(1))
                        : variables.getOrDefault(use.group(1), use.group(3)));
    for (Map.Entry<String, String> address : addresses.entrySet()) {
      text = text.replace(address.getKey(), address.getValue());
    }
    return text;
  }
}
