// Small files of our own making, in each format that is read.

export const ARCHETTI = ` 3 2 101\r
   1   10.0   20.0   90   40   .30\r
   2  -13.5   24.0   15   45   0   15   .23\r
   3   10.0   20.0    0   50   0   25   .07\r
`;

export const DIMACS = `3\t2\t50\t2
0\t10.0\t20.0\t90\t40\t0.30
1\t-13.5\t24.0\t15\t45\t0\t15\t0.23
2\t10.0\t20.0\t0\t50\t0\t25\t0.07
`;

export const RETAILERS = `name,x,y,demand,stock,capacity,holding cost
Quay,8,-35.5,1200,30,2500,0.25
Café Müller,95,70,12.5,,,0.3
`;

export const SITES = ['Hub', 'Quay', 'Café Müller'];

export const DISTANCES = `,Hub,Quay,Café Müller
Hub,0,12,9.5
Quay,13,0,1400
Café Müller,9,5,0
`;

export const DECLARED = [
  { name: 'Quay', demand: [30, 45] },
  { name: 'Café Müller', demand: [12, 12] },
];

export const SCENARIOS = `scenario,retailer,period,demand
Fair,Quay,2,1500
Rain,Café Müller,1,7.5
Fair,Café Müller,2,0
`;
