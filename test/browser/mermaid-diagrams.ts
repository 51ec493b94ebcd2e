// Diagrams in which Mermaid leaves some labels in trouble.
export const DIAGRAMS = {
  flowchart: `flowchart LR
    user([User]) -->|signs in with a password| gate{Known?}
    subgraph backend [Back end]
      api[API] -->|reads and writes| db[(Store)]
      api -->|warms up| cache((Cache))
      cache -->|misses| db
      db -->|rows| api
    end
    subgraph jobs [Jobs]
      worker -->|polls| queue
      worker -->|retries| worker
    end
    gate -->|yes, with a session| api
    gate -->|no, ask again| user
    gate -->|audit trail| backend
    user -->|static files| cache
    db -.->|nightly export| user
    backend -->|hands over| jobs
    user ~~~ gate`,
  state: `stateDiagram-v2
    [*] --> Idle
    Idle --> Running: start the pump
    Running --> Idle: stop
    Idle --> Idle: tick
    state Running {
      [*] --> Filling
      Filling --> Draining: tank is full
      Draining --> Filling: tank is empty
    }
    Running --> Fault: pressure too high
    Filling --> Fault: valve is stuck
    Idle --> Fault: self-test failed
    Fault --> Idle: reset by the operator
    Fault --> Running: resume
    Fault --> [*]: scrap
    note right of Fault: Sounds the alarm`,
  class: `classDiagram
    namespace Sales {
      class Order
      class Line
    }
    Customer "1" --> "0..*" Order : places
    Customer "payer" --> "unpaid" Order : owes for
    Order "one" *-- "1..*" Line : holds
    Line "many" --> "exactly 1" Product : names
    Product "kit" o-- "parts" Product : contains
    Customer "fans" ..> "wishes" Product`,
  er: `---
title: Shop
---
erDiagram
    CUSTOMER ||--o{ ORDER : places
    CUSTOMER ||--o{ ORDER : "pays the invoice of"
    ORDER ||--|{ LINE : "is made up of"
    PRODUCT ||--o{ LINE : "is ordered in"
    CUSTOMER }o--o{ PRODUCT : "has on a wish list"
    PRODUCT }o--o{ ORDER : "is a gift with"
    LINE }o--|| CUSTOMER : "is delivered to"
    PRODUCT ||--o{ PRODUCT : replaces`,
};

// Kinds that have a layout of their own, each with the number of its labels.
export const OWN_LAYOUTS = {
  C4: [
    `C4Context
    title Bakery
    Person(baker, "Baker")
    System_Boundary(shop, "Shop") {
      System(oven, "Oven")
      SystemDb(ledger, "Ledger")
    }
    Rel(baker, oven, "sets the heat", "dial")
    Rel(oven, baker, "rings<br/>when done")
    Rel(baker, ledger, "notes the loaves")`,
    3,
  ],
  block: [
    `block-beta
    columns 3
    Pump space Tank
    space space space
    Drain space block:yard
      Valve
    end
    Pump -- "fills slowly" --> Valve
    Tank -- "empties fast" --> Drain`,
    2,
  ],
};

export const ON_GRID = `classDiagram
  Shop "1" *-- "many" Shelf : holds
  Shop "1" --> "0..*" Crate : owns
  Shelf "1" --> "0..*" Crate : carries
  Shop "1" --> "2" Clerk : pays`;
