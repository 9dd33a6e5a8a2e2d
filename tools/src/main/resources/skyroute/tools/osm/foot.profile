# The profile "foot". Copy it, change it, and build with --profile FILE.
#
# Under each heading the first rule that matches gives the result. A rule matches if all its
# conditions hold: key=a|b, key!=a|b, key=*, key>NUMBER or key<NUMBER. A lone * always matches.
# "access" is the tag of the first of the modes that is there, else access itself. For each
# direction of a way, KEY:forward or KEY:backward stands in for KEY.

modes = foot
costs = time, traffic
maxspeed = ignored  # replaces, caps or ignored: what a limit does to the speed of the class

# km/h by class of road. A way that matches no rule is not a road.
[speeds]
access=no|private|restricted|military|emergency|agricultural|forestry|permit|delivery|use_sidepath access!=yes|designated|official|permissive|destination|customers -> closed
impassable=yes -> closed
sac_scale=alpine_hiking|demanding_alpine_hiking|difficult_alpine_hiking -> closed
highway=motorway|motorway_link foot=yes|designated|official|permissive|destination|customers -> 5
motorroad=yes foot!=yes|designated|official|permissive|destination|customers -> closed
highway=steps -> 2.5
highway=footway|pedestrian|path|track|cycleway|bridleway|platform|corridor -> 5
highway=living_street|residential|service|unclassified|road|tertiary|tertiary_link -> 5
highway=trunk|trunk_link|primary|primary_link|secondary|secondary_link -> 5
route=ferry -> 15

# The most km/h, whatever the class and the limit.
[caps]
sac_scale=demanding_mountain_hiking -> 2.5
sac_scale=mountain_hiking -> 3.5
surface=sand|mud -> 3.5

# forward, backward, both or none. A way that matches no rule runs both ways.
[oneways]
oneway:foot=yes -> forward
oneway:foot=-1 -> backward
oneway:foot=no -> both
conveying=forward -> forward
conveying=backward -> backward

# The seconds lost at a node, or closed.
[nodes]
barrier=* locked=yes -> closed
barrier=* access=yes|designated|official|permissive|destination|customers -> 0
barrier=* access=no|private|restricted|military|emergency|agricultural|forestry|permit|delivery -> closed
barrier=fence|wall -> closed
highway=traffic_signals -> 15
crossing=traffic_signals -> 15

# A cost is the sum of its first matching rule per metre (or km), per second and per node.
[cost time]
unit = s
decimals = 1
* -> 1 per second

[cost distance]
unit = m
decimals = 1
* -> 1 per metre

[cost toll]
unit = m
decimals = 1
toll:foot=no -> 0 per metre
toll:foot=yes -> 1 per metre
toll=yes -> 1 per metre

[cost motorway]
unit = m
decimals = 1
highway=motorway|motorway_link -> 1 per metre

[cost unpaved]
unit = m
decimals = 1
surface=unpaved|compacted|fine_gravel|gravel|pebblestone|dirt|earth|ground|grass|mud|sand|rock -> 1 per metre
surface!=* highway=track|path|bridleway tracktype!=grade1 bicycle!=designated -> 1 per metre

[cost signals]
highway=traffic_signals -> 1 per node
crossing=traffic_signals -> 1 per node

[cost ferry]
unit = m
decimals = 1
route=ferry|shuttle_train -> 1 per metre

# Metres beside traffic that is faster than 50 km/h, or on a main road without a limit of 20 mph or less.
[cost traffic]
unit = m
decimals = 1
highway=footway|path|cycleway|pedestrian -> 0 per metre
highway=track|service -> 0 per metre
maxspeed>50 -> 1 per metre
maxspeed<33 -> 0 per metre
highway=motorway|motorway_link|trunk|trunk_link|primary|primary_link|secondary|secondary_link -> 1 per metre
