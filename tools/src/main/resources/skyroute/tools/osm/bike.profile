# The profile "bike". Copy it, change it, and build with --profile FILE.
#
# Under each heading the first rule that matches gives the result. A rule matches if all its
# conditions hold: key=a|b, key!=a|b, key=*, key>NUMBER or key<NUMBER. A lone * always matches.
# "access" is the tag of the first of the modes that is there, else access itself. For each
# direction of a way, KEY:forward or KEY:backward stands in for KEY.

modes = bicycle, vehicle
costs = time, traffic
maxspeed = caps  # replaces, caps or ignored: what a limit does to the speed of the class

# km/h by class of road. A way that matches no rule is not a road.
[speeds]
access=no|private|restricted|military|emergency|agricultural|forestry|permit|delivery|use_sidepath access!=yes|designated|official|permissive|destination|customers -> closed
area=yes -> closed
impassable=yes -> closed
smoothness=impassable -> closed
sac_scale=* sac_scale!=hiking bicycle!=yes|designated|official|permissive|destination|customers -> closed
highway=motorway|motorway_link bicycle=yes|designated|official|permissive|destination|customers -> 18
motorroad=yes bicycle!=yes|designated|official|permissive|destination|customers -> closed
highway=cycleway -> 18
highway=trunk|trunk_link|primary|primary_link|secondary|secondary_link -> 18
highway=tertiary|tertiary_link|unclassified|residential|road -> 18
highway=service|living_street -> 14
highway=path bicycle=designated -> 16
highway=track|path -> 12
highway=footway|pedestrian|bridleway bicycle=yes|designated|official|permissive|destination|customers -> 10
highway=footway|pedestrian bicycle!=* -> 4  # pushed
highway=footway|pedestrian|bridleway|steps bicycle=dismount -> 4
highway=steps ramp:bicycle=yes -> 2
route=ferry access=yes|designated|official|permissive|destination|customers|dismount -> 15
route=ferry foot!=* -> 15

# The most km/h, whatever the class and the limit.
[caps]
bicycle=dismount -> 4
surface=sand|mud|grass|rock -> 6
tracktype=grade4|grade5 -> 8
surface=unpaved|gravel|pebblestone|dirt|earth|ground|cobblestone|unhewn_cobblestone -> 10
surface=compacted|fine_gravel|sett -> 14

# forward, backward, both or none. A way that matches no rule runs both ways.
[oneways]
oneway:bicycle=yes -> forward
oneway:bicycle=-1 -> backward
oneway:bicycle=no -> both
bicycle:backward=yes|designated -> both
cycleway=opposite|opposite_lane|opposite_track -> both
cycleway:left=opposite|opposite_lane|opposite_track -> both
cycleway:right=opposite|opposite_lane|opposite_track -> both
oneway=yes cycleway:left:oneway=-1|no -> both
oneway=yes cycleway:right:oneway=-1|no -> both
oneway=yes|true|1 -> forward
oneway=-1|reverse -> backward
oneway=no|false|0|alternating -> both
oneway=reversible -> none
junction=roundabout|circular -> forward
highway=motorway|motorway_link -> forward

# The seconds lost at a node, or closed.
[nodes]
barrier=* locked=yes -> closed
barrier=* access=yes|designated|official|permissive|destination|customers|dismount -> 3
barrier=* access=no|private|restricted|military|emergency|agricultural|forestry|permit|delivery -> closed
barrier=fence|wall|stile|turnstile|full-height_turnstile|kissing_gate -> closed
barrier=gate|cycle_barrier -> 10
highway=traffic_signals -> 10
crossing=traffic_signals -> 10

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
toll:bicycle=no -> 0 per metre
toll:bicycle=yes -> 1 per metre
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
cycleway=track -> 0 per metre
cycleway:both=track -> 0 per metre
highway=cycleway|path|footway -> 0 per metre
highway=track|service -> 0 per metre
maxspeed>50 -> 1 per metre
maxspeed<33 -> 0 per metre
highway=motorway|motorway_link|trunk|trunk_link|primary|primary_link|secondary|secondary_link -> 1 per metre
