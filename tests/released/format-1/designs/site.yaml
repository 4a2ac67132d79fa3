pile: {method: prebored, diameter: 600 mm, tip_depth: 21 m}
site: {borings: [../logs/A.XML, ../logs/B.XML], spatial_cov: 0.2, standard: aij-mean@1.0.0}
