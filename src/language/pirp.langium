grammar Pirp

// No rule is recursive, so syntax/automaton.ts can turn this grammar into a finite automaton. That tells keywords
// from names, mends typos and guides completion. It knows the features `statements` and `lines` by name.

entry PirpFile:
    statements+=Statement*;

Statement:
    Title | Horizon | Product | Fleet | Depot | Retailer | RetailerFile
    | StraightDistances | DistanceMatrix | DistanceFile
    | GeneratedScenarios | NamedScenario | ScenarioFile | Robust | Solve;

Title: 'instance' value=Name;
Horizon: 'horizon' value=NUMBER unit=TimeUnit?;

Product: 'product' name=Name '{' lines+=(Price | Discount | ShelfLife)* '}';
Price: 'price' value=NUMBER;
Discount: 'discount' value=Share ('per' unit=TimeUnit)?;
ShelfLife: 'shelf' 'life' value=NUMBER unit=TimeUnit?;

Fleet: {infer Fleet} 'fleet' '{' lines+=(Vehicles | VehicleCapacity | DistanceCost | RouteCost)* '}';
Vehicles: 'vehicles' value=NUMBER;
VehicleCapacity: 'capacity' value=NUMBER;
DistanceCost: 'distance' 'cost' value=NUMBER;
RouteCost: 'route' 'cost' value=NUMBER;

Depot: 'depot' name=Name ('at' position=Position)? ('{' lines+=(Stock | Supply | HoldingCost)* '}')?;
Retailer: 'retailer' name=Name ('at' position=Position)? ('{' lines+=(Demand | Stock | ShelfCapacity | HoldingCost)* '}')?;
RetailerFile: 'retailers' 'from' path=STRING;
Demand: 'demand' (value=NUMBER | list=NumberList) ('per' unit=TimeUnit)?;
Supply: 'supply' (value=NUMBER | list=NumberList) ('per' unit=TimeUnit)?;
Stock: 'stock' value=NUMBER;
ShelfCapacity: 'capacity' value=NUMBER;
HoldingCost: 'holding' 'cost' value=NUMBER ('per' unit=TimeUnit)?;

Position: PlanePosition | GlobePosition;
PlanePosition: '(' x=NUMBER ',' y=NUMBER ')';
GlobePosition: '(' ('lat' lat=NUMBER ',' 'lon' lon=NUMBER | 'lon' lon=NUMBER ',' 'lat' lat=NUMBER) ')';

StraightDistances: 'distances' value=('euclidean' | 'rounded');
DistanceMatrix: {infer DistanceMatrix} 'distances' '{' lines+=MatrixRow* '}';
MatrixRow: site=Name list=NumberList;
DistanceFile: 'distances' 'from' path=STRING;

GeneratedScenarios: 'scenarios' value=NUMBER ('{' lines+=(DemandRange | Draw | Seed)* '}')?;
DemandRange: 'demand' low=Share 'to' high=Share;
Draw: 'draw' value=('common' | 'even' | 'independent');
Seed: 'seed' value=NUMBER;
NamedScenario: 'scenario' name=Name ('probability' probability=Share)? ('{' lines+=ScenarioDemand* '}')?;
ScenarioDemand: ('demand' | site=Name 'demand') (value=Share | list=NumberList);
ScenarioFile: 'scenarios' 'from' path=STRING;

Robust: {infer Robust} 'robust' '{' lines+=(Budget | Deviation | Form | RobustScenarios)* '}';
Budget: 'budget' value=NUMBER;
Deviation: 'deviation' value=Share;
Form: 'form' value=('reweighted' | 'published');
RobustScenarios: 'scenarios' value=NUMBER;

Solve: {infer Solve} 'solve' '{' lines+=(ModelChoice | MethodChoice | TimeLimit | Gap)* '}';
ModelChoice: 'model' value=('classic' | 'deterministic' | 'stochastic' | 'robust');
MethodChoice: 'method' value=('branch-and-cut' | 'benders' | 'compact');
TimeLimit: 'time' 'limit' value=NUMBER clock=ClockUnit?;
Gap: 'gap' value=Share;

Share: number=NUMBER (percent?='%' | '/' denominator=NUMBER)?;
NumberList: '[' runs+=NUMBERS (',' runs+=NUMBERS)* ']';

Name returns string: WORD | STRING;
TimeUnit returns string: 'period' | 'periods' | 'day' | 'days' | 'week' | 'weeks' | 'hour' | 'hours';
ClockUnit returns string: 's' | 'min' | 'h' | 'second' | 'seconds' | 'minute' | 'minutes' | 'hour' | 'hours';

terminal WORD: /[\p{L}\p{Nl}_](?:[\p{L}\p{M}\p{N}_\u200c\u200d]|-\p{L})*/u;
terminal STRING: /"(?:\\.|[^"\\\r\n])*"/;
terminal NUMBER returns number: /(?:[-+−]\s*)?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?/;
// Within a list, a run of numbers is one token: a matrix then costs a syntax node a row, not two a cell.
terminal NUMBERS: NUMBER (/[ \t]*,[ \t]*/ NUMBER)*;

hidden terminal WS: /[\s\u200b\u200e\u200f]+/;
hidden terminal ML_COMMENT: /\/\*[\s\S]*?\*\//;
hidden terminal SL_COMMENT: /\/\/[^\n\r]*/;
