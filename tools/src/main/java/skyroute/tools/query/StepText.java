package skyroute.tools.query;

import java.util.List;
import java.util.Locale;
import skyroute.engine.Step;
import skyroute.engine.Step.Modifier;
import skyroute.engine.Street;
import skyroute.tools.console.Text;

/** Words a step in English. */
final class StepText {
  private static final List<String> COMPASS =
      List.of("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest");

  private StepText() {}

  static String of(Step step) {
    Street street = step.street();
    String side = String.valueOf(step.modifier()).replaceFirst(".* ", "");
    String text =
        switch (step.type()) {
          case DEPART -> depart(step) + naming(" on ", street);
          case ARRIVE ->
              "Arrive"
                  + naming(" at ", street)
                  + (step.modifier() == null ? "" : ", on the " + side);
          case TURN -> turn(step) + onto(street);
          case NEW_NAME -> "Continue" + onto(street);
          case CONTINUE ->
              turn(step)
                  + naming(step.modifier() == Modifier.UTURN ? " on " : " to stay on ", street);
          case END_OF_ROAD -> turn(step) + " at the end of the road" + onto(street);
          case FORK -> "Keep " + side + " at the fork" + onto(street);
          case MERGE -> "Merge" + (side.equals("straight") ? "" : " " + side) + onto(street);
          case ON_RAMP -> "Take the ramp" + beside(side) + onto(street);
          case OFF_RAMP ->
              (street.exits().isEmpty() ? "Take the exit" : "Take exit " + street.exits())
                  + beside(side)
                  + onto(street);
          case ROUNDABOUT, ROTARY -> roundabout(step);
          case EXIT_ROUNDABOUT, EXIT_ROTARY -> "Leave the roundabout" + onto(street);
          case NOTIFICATION ->
              switch (street.mode()) {
                case FERRY, TRAIN ->
                    "Take the "
                        + street.mode().name().toLowerCase(Locale.ROOT)
                        + naming(" ", street);
                default ->
                    "Continue " + street.mode().name().toLowerCase(Locale.ROOT) + onto(street);
              };
        };
    return Text.printable(text);
  }

  private static String depart(Step step) {
    int point = Math.round(step.bearingAfter() * COMPASS.size() / 360f) % COMPASS.size();
    return step.length() > 0 ? "Head " + COMPASS.get(point) : "Start";
  }

  private static String turn(Step step) {
    Modifier modifier = step.modifier();
    if (modifier == Modifier.UTURN) {
      return "Make a U-turn";
    }
    return modifier == Modifier.STRAIGHT ? "Go straight" : "Turn " + modifier;
  }

  private static String beside(String side) {
    return side.equals("left") || side.equals("right") ? " on the " + side : "";
  }

  private static String roundabout(Step step) {
    String name = step.rotaryName().isEmpty() ? "the roundabout" : step.rotaryName();
    return step.exit() == 0
        ? "Enter " + name
        : "At " + name + ", take the " + ordinal(step.exit()) + " exit" + onto(step.street());
  }

  private static String ordinal(int number) {
    int last = number / 10 % 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  private static String onto(Street street) {
    return naming(" onto ", street)
        + (street.destinations().isEmpty() ? "" : " towards " + street.destinations());
  }

  /** The street after a word that leads up to it; nothing if it has neither name nor number. */
  private static String naming(String lead, Street street) {
    String name = street.name();
    String ref = street.ref();
    String both = name.isEmpty() || ref.isEmpty() ? name + ref : name + " (" + ref + ")";
    return both.isEmpty() ? "" : lead + both;
  }
}
